// Each stage reads the results of the stages before it, so they all know each other's types.
global using OpcGateway.Control.Alarms;
global using OpcGateway.Control.Diagnosis;
global using OpcGateway.Control.Excitation;
global using OpcGateway.Control.Heat;
global using OpcGateway.Control.Identification;
global using OpcGateway.Control.Limits;
global using OpcGateway.Control.Lines;
global using OpcGateway.Control.Roll;
global using OpcGateway.Control.Sensors;
global using OpcGateway.Control.Sequence;
global using OpcGateway.Control.Signals;
global using OpcGateway.Control.Torque;
global using OpcGateway.Control.Totals;
