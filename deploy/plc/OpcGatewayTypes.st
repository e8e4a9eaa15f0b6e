(* The standard data blocks of OpcGateway. Change no member: see docs/plc-blocks.md. *)

TYPE OpcGatewayLoop :
STRUCT
    Version : DINT := 101;
    (* To the gateway *)
    LineSpeed : REAL;  (* m/min *)
    ReelSpeed : REAL;  (* r/min *)
    MeasuredTension : REAL;  (* N *)
    MeasuredDiameter : REAL;  (* mm *)
    DancerPosition : REAL;  (* % *)
    MotorTorque : REAL;  (* N*m *)
    NewRollDiameter : REAL;  (* mm *)
    Heartbeat : INT;
    Run : INT;
    FastStop : INT;
    NewRoll : INT;
    Acknowledge : INT;
    ZeroTension : INT;
    RecipeNumber : INT;
    Spare46 : INT;
    RollNumber : DINT;
    SpareIn : ARRAY[1..6] OF INT;
    (* From the gateway *)
    SetCurrent : REAL;  (* A *)
    SetCurrentPercent : REAL;  (* % *)
    SetBiasCurrent : REAL;  (* A *)
    InverterSpeed : REAL;  (* r/min *)
    Diameter : REAL;  (* mm *)
    TargetTension : REAL;  (* N *)
    MaxLineSpeed : REAL;  (* m/min *)
    AlarmWord : DINT;
    StatusWord : DINT;
    ScanCount : DINT;
    State : INT;
    Valid : INT;
    FallbackGrowth : REAL;  (* mm2/m *)
    FallbackCurrent : REAL;  (* A *)
    FallbackCurrentSlope : REAL;  (* A/mm *)
    FallbackInertia : REAL;  (* A*s2/m *)
    FallbackSpeedFactor : REAL;  (* r*mm/m *)
    FallbackSlip : REAL;  (* r/min *)
    RemainingLength : REAL;  (* m *)
    HeatMargin : REAL;  (* % *)
    FallbackLag : REAL;  (* s *)
    FallbackHysteresis : REAL;  (* A *)
    FallbackMaxCurrent : REAL;  (* A *)
    FallbackFilterTime : REAL;  (* s *)
    SpareOut : ARRAY[1..2] OF INT;
END_STRUCT;
END_TYPE

TYPE OpcGatewayLine :
STRUCT
    Version : DINT := 201;
    (* To the gateway *)
    LineSpeed : REAL;  (* m/min *)
    Heartbeat : INT;
    Run : INT;
    FastStop : INT;
    Acknowledge : INT;
    ProductNumber : INT;
    DefectMark : INT;
    JobNumber : DINT;
    SpareIn : ARRAY[1..8] OF INT;
    (* From the gateway *)
    MaxLineSpeed : REAL;  (* m/min *)
    AlarmWord : DINT;
    StatusWord : DINT;
    ScanCount : DINT;
    State : INT;
    Valid : INT;
    SpareOut : ARRAY[1..10] OF INT;
END_STRUCT;
END_TYPE

TYPE OpcGatewayDrive :
STRUCT
    Version : DINT := 301;
    (* To the gateway *)
    SpareIn : ARRAY[1..8] OF INT;
    (* From the gateway *)
    InverterSpeed : REAL;  (* r/min *)
    InverterFrequency : REAL;  (* Hz *)
    SpareOut : ARRAY[1..6] OF INT;
END_STRUCT;
END_TYPE

TYPE OpcGatewayTurret :
STRUCT
    Version : DINT := 401;
    (* To the gateway *)
    Prepare : INT;
    Cut : INT;
    SpareIn : ARRAY[1..6] OF INT;
    (* From the gateway *)
    StatusWord : DINT;
    ActiveReel : INT;
    Phase : INT;
    SpareOut : ARRAY[1..6] OF INT;
END_STRUCT;
END_TYPE
