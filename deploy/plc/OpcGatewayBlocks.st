(* The function blocks of OpcGateway. They need OpcGatewayTypes. Call each in every cycle: see docs/plc-program.md. *)

(* One loop, on single variables. It checks the gateway, and continues the setpoints while the gateway is down. *)
FUNCTION_BLOCK TensionStation
VAR_INPUT
    (* From the machine *)
    TensionOn, RollChanged, AckButton, ZeroButton, EmergencyStop : BOOL;
    (* From the gateway *)
    Valid : BOOL;
    ScanCount, StatusWord, AlarmWord : DWORD;
    SetCurrent, InverterSpeed : REAL;
    (* From the machine; optional *)
    LineStopped : BOOL;
    (* For the ride-through, from the machine. Without LineAcceleration, the block derives it from LineSpeed. *)
    LineSpeed : REAL;  (* m/min *)
    LineAcceleration : REAL;  (* m/s2 *)
    HasDancer : BOOL;
    RideThroughTime : TIME := T#60s;
    LineStopTime : TIME := T#20s;
    (* For the ride-through, from the gateway *)
    Diameter, RemainingLength, HeatMargin : REAL;
    FallbackGrowth, FallbackCurrent, FallbackCurrentSlope, FallbackInertia, FallbackSpeedFactor, FallbackSlip : REAL;
    (* From the gateway; optional. With these the tension is better in ramps. *)
    FallbackLag, FallbackHysteresis, FallbackMaxCurrent, FallbackFilterTime : REAL;
END_VAR
VAR_OUTPUT
    (* To the gateway *)
    Run, NewRoll, Acknowledge, ZeroTension, FastStop : BOOL;
    Heartbeat : INT;
    (* To the machine *)
    CoilCurrent : REAL;  (* A *)
    MotorSpeed : REAL;  (* r/min *)
    LineMayStart, StopRequest, CommandRefused : BOOL;
    (* Where the setpoints come from: the gateway, or the fallback law. With neither, they are held or released. *)
    Trusted, RidingThrough : BOOL;
END_VAR
VAR
    Clock, Watchdog, Restart, Outage, Grace, HoldLimit, Braking : TON;
    RollEdge, AckEdge, ZeroEdge : R_TRIG;
    LastScanCount : DWORD;
    LastTime : TIME;
    Counts, Alive, ByHand, WasTrusted, HasLaw, HasAcceleration, MustStop, Released, CoilOff : BOOL;
    RollAsked, AckAsked, ZeroAsked, RollDone, AckDone, ZeroDone : BOOL;
    Cycle, Speed, FilteredOnce, FilteredTwice, FilteredThrice, Acceleration, Web, Squared, RollDiameter : REAL;
    Steady, Lead, Delivered, InCoil, Moved, Gap, SteadyGap, Blend, CurrentOffset, SpeedOffset : REAL;
    LastDiameter, LastLength, LastMargin, Growth, Current, CurrentSlope, Inertia, SpeedFactor, Slip : REAL;
    Lag, HalfGap, MaxCurrent, FilterTime : REAL;
END_VAR

(* The time since the last call, in s. *)
Clock(IN := NOT Clock.Q, PT := T#24h);
Cycle := 0.0;
IF Clock.ET > LastTime THEN
    Cycle := DINT_TO_REAL(TIME_TO_DINT(Clock.ET - LastTime)) / 1000.0;
END_IF;
LastTime := Clock.ET;

(* In m/s. A LineSpeed that is not a number would stay in the filters for ever, so it is left out. *)
IF ABS(LineSpeed) < 100000.0 THEN
    Speed := LineSpeed / 60.0;
END_IF;

(* Three filters in a row. Their differences give the slope of the speed, and the change of that slope makes up for their delay. *)
IF FilterTime <= 0.0 THEN
    FilterTime := 0.2;
END_IF;
FilteredOnce := FilteredOnce + (Speed - FilteredOnce) * Cycle / (FilterTime + Cycle);
FilteredTwice := FilteredTwice + (FilteredOnce - FilteredTwice) * Cycle / (FilterTime + Cycle);
FilteredThrice := FilteredThrice + (FilteredTwice - FilteredThrice) * Cycle / (FilterTime + Cycle);
HasAcceleration := HasAcceleration OR (LineAcceleration <> 0.0);
IF HasAcceleration THEN
    Acceleration := LineAcceleration;
ELSE
    Acceleration := (3.0 * FilteredOnce - 5.0 * FilteredTwice + 2.0 * FilteredThrice) / FilterTime;
END_IF;

Heartbeat := (Heartbeat + 1) MOD 30000;
Counts := ScanCount <> LastScanCount;
LastScanCount := ScanCount;
Watchdog(IN := NOT Counts, PT := T#500ms);

(* A gateway that comes back may change ScanCount a moment before it clears the Valid that it left behind. *)
Restart(IN := NOT Watchdog.Q, PT := T#100ms);
Alive := Restart.Q;

(* With Manual and SensorFault, but no OutputLost, the setpoints may be used although LineSpeed is dead and Valid is false. *)
ByHand := TensionOn AND NOT EmergencyStop AND ((StatusWord AND 16#40) <> 16#0) AND ((AlarmWord AND 16#40400) = 16#400);
Trusted := Alive AND (Valid OR ByHand);

(* Keep the last valid law, and count the web since then. A gateway without Fallback values gives no law. *)
Web := Web + Speed * Cycle;
IF Trusted AND Counts THEN
    Web := 0.0;
    LastDiameter := Diameter;
    LastLength := RemainingLength;
    LastMargin := HeatMargin;
    Growth := FallbackGrowth;
    Current := FallbackCurrent;
    CurrentSlope := FallbackCurrentSlope;
    Inertia := FallbackInertia;
    SpeedFactor := FallbackSpeedFactor;
    Slip := FallbackSlip;
    Lag := FallbackLag;
    HalfGap := FallbackHysteresis / 2.0;
    MaxCurrent := FallbackMaxCurrent;
    FilterTime := FallbackFilterTime;
    HasLaw := Valid AND (Diameter > 0.0)
        AND ((Current > 0.0) OR (SpeedFactor > 0.0) OR (Slip > 0.0) OR ((SetCurrent = 0.0) AND (InverterSpeed = 0.0)));
END_IF;

(* A gateway that reports SensorFault or OutputLost is not down, and LineSpeed may be the cause. Then the setpoints are held. *)
RidingThrough := NOT Trusted AND HasLaw AND NOT CoilOff AND NOT (Alive AND ((AlarmWord AND 16#40400) <> 16#0));
IF RidingThrough THEN
    Squared := LastDiameter * LastDiameter + Growth * Web;
    IF Squared < 100.0 THEN
        Squared := 100.0;
    END_IF;
    RollDiameter := SQRT(Squared);
    Steady := Current + CurrentSlope * (RollDiameter - LastDiameter);
    MotorSpeed := Slip;
    IF Speed > 0.0 THEN
        MotorSpeed := SpeedFactor * 60.0 * Speed / RollDiameter + Slip;
    END_IF;

    (* The torque lags, so the current for inertia is overdriven by what the device has not yet delivered. *)
    IF Cycle > 0.0 THEN
        Delivered := Delivered + (Lead - Delivered) * Cycle / (Lag + Cycle);
    END_IF;
    Lead := Delivered + (1.0 + Lag / (0.1 + Lag / 15.0 + Cycle)) * (Inertia * Acceleration - Delivered);
    IF Lead < 0.0 - Steady THEN
        Lead := 0.0 - Steady;
    ELSIF (MaxCurrent > 0.0) AND (Lead > MaxCurrent - Steady) THEN
        Lead := MaxCurrent - Steady;
    END_IF;
    CoilCurrent := Steady + Lead;
ELSE
    Lead := Inertia * Acceleration;
    Delivered := Lead;
END_IF;

(* Gap is where the current is in the hysteresis. The coil has 40 % of the lag. A ride-through crosses the gap five times faster. *)
IF Cycle > 0.0 THEN
    Moved := (CoilCurrent - InCoil) * Cycle / (0.4 * Lag + Cycle);
    InCoil := InCoil + Moved;
    Gap := Gap + Moved;
    IF RidingThrough THEN
        Gap := Gap + 4.0 * Moved;
    END_IF;
END_IF;
IF Gap > HalfGap THEN
    Gap := HalfGap;
ELSIF Gap < 0.0 - HalfGap THEN
    Gap := 0.0 - HalfGap;
END_IF;

(* FallbackCurrent already includes the gap of steady speed. *)
IF RidingThrough THEN
    CoilCurrent := CoilCurrent + Gap - SteadyGap;
ELSIF ABS(Lead) < 0.02 * Current THEN
    SteadyGap := SteadyGap + (Gap - SteadyGap) * Cycle / (1.0 + Cycle);
END_IF;

(* When the gateway is back, the difference to its setpoints fades in 2 s. *)
IF Trusted AND NOT WasTrusted AND HasLaw AND NOT Released AND (CoilCurrent > 0.0) THEN
    Blend := 1.0;
    CurrentOffset := CoilCurrent - SetCurrent;
    SpeedOffset := MotorSpeed - InverterSpeed;
END_IF;
WasTrusted := Trusted;
Blend := Blend - Cycle / 2.0;
IF (Blend < 0.0) OR NOT TensionOn THEN
    Blend := 0.0;
END_IF;
IF Trusted THEN
    CoilCurrent := SetCurrent + Blend * CurrentOffset;
    MotorSpeed := InverterSpeed + Blend * SpeedOffset;
END_IF;

(* Each press is kept until the gateway has answered it. *)
RollDone := Alive AND ((StatusWord AND 16#04) <> 16#0);
AckDone := Alive AND ((StatusWord AND 16#08) <> 16#0);
ZeroDone := Alive AND ((StatusWord AND 16#10) <> 16#0);
RollEdge(CLK := RollChanged);
AckEdge(CLK := AckButton);
ZeroEdge(CLK := ZeroButton);
RollAsked := RollEdge.Q OR (RollAsked AND NOT (NewRoll AND RollDone));
AckAsked := AckEdge.Q OR (AckAsked AND NOT (Acknowledge AND AckDone));
ZeroAsked := ZeroEdge.Q OR (ZeroAsked AND NOT (ZeroTension AND ZeroDone));
NewRoll := RollAsked AND NOT RollDone AND (NewRoll OR Trusted);
Acknowledge := AckAsked AND NOT AckDone AND (Acknowledge OR Trusted);
ZeroTension := ZeroAsked AND NOT ZeroDone AND (ZeroTension OR Trusted);
CommandRefused := (StatusWord AND 16#20) <> 16#0;

(* Tension comes on only once a new roll is known. A splice leaves it on. *)
Run := TensionOn AND (Run OR NOT RollAsked);
FastStop := EmergencyStop;

(* The law cannot steer a dancer, watch the heat, or know a new roll. The line must also have stopped before the roll ends. *)
Outage(IN := NOT Trusted, PT := RideThroughTime);
Grace(IN := NOT Trusted AND (NOT RidingThrough OR HasDancer OR (LastMargin <= 0.0) OR RollAsked), PT := T#2s);
MustStop := NOT Trusted AND (MustStop OR Outage.Q OR Grace.Q OR (RidingThrough AND (Growth <> 0.0)
    AND (LastLength - Web < Speed * DINT_TO_REAL(TIME_TO_DINT(LineStopTime)) / 1000.0)));

(* Stop also for SurfaceTemperatureExceeded, WebBreak, DiameterUnknown, TensionLimit, CoilFault and DancerLimit. *)
StopRequest := MustStop OR ((AlarmWord AND 16#3C102) <> 16#0);
LineMayStart := Trusted AND Run AND (((StatusWord AND 16#02) <> 16#0) OR NOT Valid) AND NOT StopRequest;

(* Nothing watches the clutch now, so it must not slip for long. The line has a minute from the request to stop. *)
HoldLimit(IN := MustStop, PT := T#58s);
Released := NOT Trusted AND (Released OR NOT TensionOn OR EmergencyStop OR HoldLimit.Q OR (LineStopped AND MustStop));
Braking(IN := Released, PT := T#5s);
CoilOff := Released AND (CoilOff OR Braking.Q OR LineStopped OR NOT (TensionOn OR EmergencyStop));
IF Released OR (MotorSpeed < 0.0) THEN
    MotorSpeed := 0.0;
END_IF;
IF CoilOff OR (CoilCurrent < 0.0) THEN
    CoilCurrent := 0.0;
ELSIF (MaxCurrent > 0.0) AND (CoilCurrent > MaxCurrent) THEN
    CoilCurrent := MaxCurrent;
END_IF;
END_FUNCTION_BLOCK

(* One loop, on its standard data block. The caller writes the loop's sensors to Data. *)
FUNCTION_BLOCK TensionLoop
VAR_INPUT
    TensionOn, RollChanged, AckButton, ZeroButton, EmergencyStop, LineStopped, HasDancer : BOOL;
    LineSpeed : REAL;  (* m/min *)
    LineAcceleration : REAL;  (* m/s2; optional *)
    RideThroughTime : TIME := T#60s;
    LineStopTime : TIME := T#20s;
END_VAR
VAR_OUTPUT
    CoilCurrent, BiasCurrent : REAL;  (* A *)
    MotorSpeed : REAL;  (* r/min *)
    Run, LineMayStart, StopRequest, CommandRefused, RidingThrough : BOOL;
END_VAR
VAR_IN_OUT
    Data : OpcGatewayLoop;
END_VAR
VAR
    Station : TensionStation;
END_VAR

Station(TensionOn := TensionOn, RollChanged := RollChanged, AckButton := AckButton, ZeroButton := ZeroButton,
    EmergencyStop := EmergencyStop, Valid := Data.Valid <> 0, ScanCount := DINT_TO_DWORD(Data.ScanCount),
    StatusWord := DINT_TO_DWORD(Data.StatusWord), AlarmWord := DINT_TO_DWORD(Data.AlarmWord), SetCurrent := Data.SetCurrent,
    InverterSpeed := Data.InverterSpeed, LineStopped := LineStopped, LineSpeed := LineSpeed, LineAcceleration := LineAcceleration,
    HasDancer := HasDancer, RideThroughTime := RideThroughTime, LineStopTime := LineStopTime, Diameter := Data.Diameter,
    RemainingLength := Data.RemainingLength, HeatMargin := Data.HeatMargin, FallbackGrowth := Data.FallbackGrowth,
    FallbackCurrent := Data.FallbackCurrent, FallbackCurrentSlope := Data.FallbackCurrentSlope,
    FallbackInertia := Data.FallbackInertia, FallbackSpeedFactor := Data.FallbackSpeedFactor, FallbackSlip := Data.FallbackSlip,
    FallbackLag := Data.FallbackLag, FallbackHysteresis := Data.FallbackHysteresis, FallbackMaxCurrent := Data.FallbackMaxCurrent,
    FallbackFilterTime := Data.FallbackFilterTime);

Data.LineSpeed := LineSpeed;
Data.Heartbeat := Station.Heartbeat;
Data.Run := BOOL_TO_INT(Station.Run);
Data.FastStop := BOOL_TO_INT(Station.FastStop);
Data.NewRoll := BOOL_TO_INT(Station.NewRoll);
Data.Acknowledge := BOOL_TO_INT(Station.Acknowledge);
Data.ZeroTension := BOOL_TO_INT(Station.ZeroTension);

CoilCurrent := Station.CoilCurrent;
MotorSpeed := Station.MotorSpeed;
Run := Station.Run;
LineMayStart := Station.LineMayStart;
StopRequest := Station.StopRequest;
CommandRefused := Station.CommandRefused;
RidingThrough := Station.RidingThrough;
IF Station.Trusted THEN
    BiasCurrent := Data.SetBiasCurrent;
ELSIF (CoilCurrent = 0.0) AND NOT RidingThrough THEN
    BiasCurrent := 0.0;
END_IF;
END_FUNCTION_BLOCK

(* A line, on its standard data block. Call it after the TensionLoop of each of its loops. *)
FUNCTION_BLOCK TensionLine
VAR_INPUT
    Run : BOOL;  (* the AND of the loops' Run *)
    LoopStopRequest : BOOL;  (* the OR of the loops' StopRequest *)
    AckButton, EmergencyStop : BOOL;
    LineSpeed : REAL;  (* m/min *)
END_VAR
VAR_OUTPUT
    Trusted, LineMayStart, StopRequest, LengthNear, LengthReached, CommandRefused : BOOL;
    MaxLineSpeed : REAL;  (* m/min; the last valid one *)
END_VAR
VAR_IN_OUT
    Data : OpcGatewayLine;
END_VAR
VAR
    Watchdog : TON;
    AckEdge : R_TRIG;
    LastScanCount : DINT;
    StatusWord : DWORD;
    AckAsked, AckDone : BOOL;
END_VAR

Watchdog(IN := Data.ScanCount = LastScanCount, PT := T#500ms);
LastScanCount := Data.ScanCount;
Trusted := NOT Watchdog.Q AND (Data.Valid <> 0);
StatusWord := DINT_TO_DWORD(Data.StatusWord);
IF Trusted THEN
    MaxLineSpeed := Data.MaxLineSpeed;
END_IF;

AckEdge(CLK := AckButton);
AckDone := NOT Watchdog.Q AND ((StatusWord AND 16#08) <> 16#0);
AckAsked := AckEdge.Q OR (AckAsked AND NOT ((Data.Acknowledge <> 0) AND AckDone));
Data.Acknowledge := BOOL_TO_INT(AckAsked AND NOT AckDone);
Data.LineSpeed := LineSpeed;
Data.Heartbeat := (Data.Heartbeat + 1) MOD 30000;
Data.Run := BOOL_TO_INT(Run);
Data.FastStop := BOOL_TO_INT(EmergencyStop);

StopRequest := LoopStopRequest;
LineMayStart := Trusted AND Run AND ((StatusWord AND 16#02) <> 16#0) AND NOT StopRequest;
CommandRefused := (StatusWord AND 16#20) <> 16#0;
LengthNear := (StatusWord AND 16#100) <> 16#0;
LengthReached := (StatusWord AND 16#200) <> 16#0;
END_FUNCTION_BLOCK

(* A turret's roll change, on its standard data block. *)
FUNCTION_BLOCK TurretChange
VAR_INPUT
    ChangeWanted, CutWanted : BOOL;  (* the line's LengthNear and LengthReached, or buttons *)
    SpareLoaded, InPosition, KnifeFired, Abort : BOOL;  (* from the machine *)
    Trusted : BOOL;  (* the line's *)
END_VAR
VAR_OUTPUT
    Prepare, TurnArms, FireKnife : BOOL;
END_VAR
VAR_IN_OUT
    Data : OpcGatewayTurret;
END_VAR
VAR
    Start, Knife : R_TRIG;
    Prepared, Cut, Done : BOOL;
END_VAR

Prepared := Trusted AND ((DINT_TO_DWORD(Data.StatusWord) AND 16#02) <> 16#0);
Done := Trusted AND ((DINT_TO_DWORD(Data.StatusWord) AND 16#04) <> 16#0);
Start(CLK := ChangeWanted AND SpareLoaded);
Knife(CLK := KnifeFired);

(* Once the knife is on its way, the change cannot be given up. *)
Cut := (Cut OR Knife.Q) AND NOT Done;
FireKnife := (FireKnife OR (Prepare AND Prepared AND InPosition AND CutWanted AND NOT Abort)) AND NOT Cut AND NOT Done;
Prepare := (Prepare OR Start.Q) AND NOT Done AND (FireKnife OR Cut OR NOT Abort);
TurnArms := Prepare AND NOT InPosition;
Data.Prepare := BOOL_TO_INT(Prepare);
Data.Cut := BOOL_TO_INT(Cut);
END_FUNCTION_BLOCK
