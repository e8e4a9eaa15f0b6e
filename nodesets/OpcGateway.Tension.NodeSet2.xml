<?xml version="1.0" encoding="utf-8"?>
<!-- Generated from the server's own declarations. Do not edit. -->
<UANodeSet xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd" xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd">
  <NamespaceUris>
    <Uri>urn:opcgateway:tension</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:opcgateway:tension" Version="1.0" PublicationDate="2026-12-22T00:00:00Z">
      <RequiredModel ModelUri="http://opcfoundation.org/UA/" Version="1.04" PublicationDate="2017-11-22T00:00:00Z" />
    </Model>
  </Models>
  <UAObjectType NodeId="ns=1;s=RollFinishedEventType" BrowseName="1:RollFinishedEventType">
    <DisplayName>RollFinishedEventType</DisplayName>
    <Description>A roll is finished.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=2041</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.RollId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.RollNumber</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.StartTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.EndTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.RunTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.Length</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.StartDiameter</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.EndDiameter</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.TensionMin</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.TensionMax</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.TensionMean</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.TensionDeviation</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.PeakHeat</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.PeakTemperature</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.SlipEnergy</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.Alarms</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.JobId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollFinishedEventType.EstimatedLength</Reference>
      <Reference ReferenceType="i=41" IsForward="false">ns=1;s=TensionLoopType</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.RollId" BrowseName="1:RollId" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=12">
    <DisplayName>RollId</DisplayName>
    <Description>What NewRoll, RollNumber or the gateway called it.</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.RollNumber" BrowseName="1:RollNumber" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=7">
    <DisplayName>RollNumber</DisplayName>
    <Description>RollCount with this roll.</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.StartTime" BrowseName="1:StartTime" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=294">
    <DisplayName>StartTime</DisplayName>
    <Description>When it was started.</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.EndTime" BrowseName="1:EndTime" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=294">
    <DisplayName>EndTime</DisplayName>
    <Description>When it was finished.</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.RunTime" BrowseName="1:RunTime" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>RunTime</DisplayName>
    <Description>s with the web moving under tension.</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.Length" BrowseName="1:Length" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>Length</DisplayName>
    <Description>m</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.StartDiameter" BrowseName="1:StartDiameter" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>StartDiameter</DisplayName>
    <Description>mm</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.EndDiameter" BrowseName="1:EndDiameter" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>EndDiameter</DisplayName>
    <Description>mm</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.TensionMin" BrowseName="1:TensionMin" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>TensionMin</DisplayName>
    <Description>N</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.TensionMax" BrowseName="1:TensionMax" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>TensionMax</DisplayName>
    <Description>N</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.TensionMean" BrowseName="1:TensionMean" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>TensionMean</DisplayName>
    <Description>N</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.TensionDeviation" BrowseName="1:TensionDeviation" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>TensionDeviation</DisplayName>
    <Description>N, the standard deviation.</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.PeakHeat" BrowseName="1:PeakHeat" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>PeakHeat</DisplayName>
    <Description>W</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.PeakTemperature" BrowseName="1:PeakTemperature" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>PeakTemperature</DisplayName>
    <Description>°C</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.SlipEnergy" BrowseName="1:SlipEnergy" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>SlipEnergy</DisplayName>
    <Description>kWh</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.Alarms" BrowseName="1:Alarms" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=12">
    <DisplayName>Alarms</DisplayName>
    <Description>The names of those that were active during it, joined by |.</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.JobId" BrowseName="1:JobId" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=12">
    <DisplayName>JobId</DisplayName>
    <Description>The job in which it took or gave most of its web; empty for none.</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.EstimatedLength" BrowseName="1:EstimatedLength" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=11">
    <DisplayName>EstimatedLength</DisplayName>
    <Description>m that passed while the gateway was down or had no inputs.</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=TensionLoopType" BrowseName="1:TensionLoopType">
    <DisplayName>TensionLoopType</DisplayName>
    <Description>One station that holds a web's tension through a powder clutch or brake.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=58</Reference>
      <Reference ReferenceType="i=41">ns=1;s=RollFinishedEventType</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.RollId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Estimates</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.ComputeExcitation</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.CheckSelection</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Exchange</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.NewRoll</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.RecordPowderChange</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.StartRunningIn</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.StopRunningIn</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.SaveRecipe</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.LoadRecipe</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.SaveRecording</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.ZeroTension</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.SpanTension</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.ResetLearning</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms</Reference>
    </References>
  </UAObjectType>
  <UAObject NodeId="ns=1;s=TensionLoopType.Inputs" BrowseName="1:Inputs" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>Inputs</DisplayName>
    <Description>What the PLC supplies.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.LineSpeed</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.ReelSpeed</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.LineAcceleration</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.MeasuredDiameter</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.MeasuredTension</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.SurfaceTemperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.AmbientTemperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.ThermalSwitch</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.Run</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.Heartbeat</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.AdjacentTension</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.NewRoll</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.Acknowledge</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.ZeroTension</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.FastStop</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.MeasuredCurrent</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.MotorTorque</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.DancerPosition</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Inputs.MotorSpeed</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.LineSpeed" BrowseName="1:LineSpeed" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>LineSpeed</DisplayName>
    <Description>Speed of the web; negative while the line runs backwards.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.LineSpeed.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.LineSpeed.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.LineSpeed.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.LineSpeed" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.LineSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>12888</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.LineSpeed.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.LineSpeed" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.LineSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-3000</uax:Low>
            <uax:High>3000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.ReelSpeed" BrowseName="1:ReelSpeed" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>ReelSpeed</DisplayName>
    <Description>Speed of the reel itself, before any gearing.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.ReelSpeed.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.ReelSpeed.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.ReelSpeed.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.ReelSpeed" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.ReelSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5394509</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>r/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>revolutions per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.ReelSpeed.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.ReelSpeed" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.ReelSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-20000</uax:Low>
            <uax:High>20000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.LineAcceleration" BrowseName="1:LineAcceleration" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>LineAcceleration</DisplayName>
    <Description>Acceleration of the web; estimated while not supplied.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.LineAcceleration.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.LineAcceleration.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.LineAcceleration.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.LineAcceleration" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.LineAcceleration</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5067595</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m/s²</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre per second squared</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.LineAcceleration.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.LineAcceleration" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.LineAcceleration</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-50</uax:Low>
            <uax:High>50</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MeasuredDiameter" BrowseName="1:MeasuredDiameter" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>MeasuredDiameter</DisplayName>
    <Description>Roll diameter from a sensor.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MeasuredDiameter.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MeasuredDiameter.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MeasuredDiameter.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MeasuredDiameter" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MeasuredDiameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5066068</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>mm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>millimetre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MeasuredDiameter.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MeasuredDiameter" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MeasuredDiameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MeasuredTension" BrowseName="1:MeasuredTension" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>MeasuredTension</DisplayName>
    <Description>Web tension from a load cell.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MeasuredTension.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MeasuredTension.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MeasuredTension.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MeasuredTension" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MeasuredTension</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5129559</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>N</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>newton</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MeasuredTension.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MeasuredTension" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MeasuredTension</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-1000</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.SurfaceTemperature" BrowseName="1:SurfaceTemperature" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>SurfaceTemperature</DisplayName>
    <Description>Surface temperature of the device from a sensor.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.SurfaceTemperature.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.SurfaceTemperature.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.SurfaceTemperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.SurfaceTemperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.SurfaceTemperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.SurfaceTemperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.SurfaceTemperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.SurfaceTemperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-50</uax:Low>
            <uax:High>400</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.AmbientTemperature" BrowseName="1:AmbientTemperature" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>AmbientTemperature</DisplayName>
    <Description>Temperature of the air around the device.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.AmbientTemperature.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.AmbientTemperature.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.AmbientTemperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.AmbientTemperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.AmbientTemperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.AmbientTemperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.AmbientTemperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.AmbientTemperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-50</uax:Low>
            <uax:High>150</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.ThermalSwitch" BrowseName="1:ThermalSwitch" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>ThermalSwitch</DisplayName>
    <Description>True when the device's thermal switch has tripped.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.Run" BrowseName="1:Run" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>True to tension the web.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.Heartbeat" BrowseName="1:Heartbeat" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=7" AccessLevel="3">
    <DisplayName>Heartbeat</DisplayName>
    <Description>Any write shows that the PLC is alive.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.AdjacentTension" BrowseName="1:AdjacentTension" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>AdjacentTension</DisplayName>
    <Description>For a feed roll, the tension on its other side.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.AdjacentTension.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.AdjacentTension.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.AdjacentTension.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.AdjacentTension" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.AdjacentTension</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5129559</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>N</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>newton</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.AdjacentTension.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.AdjacentTension" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.AdjacentTension</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.NewRoll" BrowseName="1:NewRoll" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>NewRoll</DisplayName>
    <Description>A rising edge starts a roll of NewRollDiameter.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.Acknowledge" BrowseName="1:Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>Acknowledge</DisplayName>
    <Description>A rising edge acknowledges the loop's alarms.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.ZeroTension" BrowseName="1:ZeroTension" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>ZeroTension</DisplayName>
    <Description>A rising edge takes the load cell's reading as zero; refused while Run is on.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.FastStop" BrowseName="1:FastStop" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>FastStop</DisplayName>
    <Description>True from the start of an emergency stop.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MeasuredCurrent" BrowseName="1:MeasuredCurrent" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>MeasuredCurrent</DisplayName>
    <Description>Coil current of one device, as the amplifier measures it.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MeasuredCurrent.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MeasuredCurrent.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MeasuredCurrent.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MeasuredCurrent" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MeasuredCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4279632</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>A</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>ampere</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MeasuredCurrent.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MeasuredCurrent" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MeasuredCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-10</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MotorTorque" BrowseName="1:MotorTorque" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>MotorTorque</DisplayName>
    <Description>Torque at the motor's shaft, as the inverter reports it.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MotorTorque.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MotorTorque.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MotorTorque.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MotorTorque" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MotorTorque</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20053</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>N·m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>newton metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MotorTorque.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MotorTorque" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MotorTorque</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-100000</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.DancerPosition" BrowseName="1:DancerPosition" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>DancerPosition</DisplayName>
    <Description>Dancer position: -100 at the tight stop, 100 at the slack stop.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.DancerPosition.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.DancerPosition.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.DancerPosition.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.DancerPosition" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.DancerPosition</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.DancerPosition.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.DancerPosition" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.DancerPosition</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-150</uax:Low>
            <uax:High>150</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MotorSpeed" BrowseName="1:MotorSpeed" ParentNodeId="ns=1;s=TensionLoopType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>MotorSpeed</DisplayName>
    <Description>Actual speed of the motor; while supplied, slip and heat are computed from it.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MotorSpeed.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Inputs.MotorSpeed.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MotorSpeed.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MotorSpeed" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MotorSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5394509</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>r/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>revolutions per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Inputs.MotorSpeed.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Inputs.MotorSpeed" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Inputs.MotorSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-20000</uax:Low>
            <uax:High>20000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Settings" BrowseName="1:Settings" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>Settings</DisplayName>
    <Description>What operators choose. It is kept across restarts.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.TensionSetpoint</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.TaperAmount</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.TaperProfile</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.SlipSetpoint</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.StallTension</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.Thickness</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.Width</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.NewRollDiameter</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.CoreDiameter</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.Density</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.Manual</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.ManualCurrent</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.TargetLength</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.RecipeNumber</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.ControlMode</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.Response</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.Enabled</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Settings.RollNumber</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TensionSetpoint" BrowseName="1:TensionSetpoint" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>TensionSetpoint</DisplayName>
    <Description>Web tension at the core, before taper.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.TensionSetpoint.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.TensionSetpoint.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TensionSetpoint.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.TensionSetpoint" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.TensionSetpoint</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5129559</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>N</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>newton</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TensionSetpoint.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.TensionSetpoint" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.TensionSetpoint</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TaperAmount" BrowseName="1:TaperAmount" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>TaperAmount</DisplayName>
    <Description>How far the tension falls as the roll grows.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.TaperAmount.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.TaperAmount.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TaperAmount.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.TaperAmount" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.TaperAmount</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TaperAmount.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.TaperAmount" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.TaperAmount</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TaperProfile" BrowseName="1:TaperProfile" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="ns=1;s=TaperProfile" AccessLevel="3">
    <DisplayName>TaperProfile</DisplayName>
    <Description>The shape of the taper.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.SlipSetpoint" BrowseName="1:SlipSetpoint" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>SlipSetpoint</DisplayName>
    <Description>Slip that the inverter keeps at the clutch; on a reverse unwinder, the input speed.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.SlipSetpoint.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.SlipSetpoint.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.SlipSetpoint.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.SlipSetpoint" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.SlipSetpoint</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5394509</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>r/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>revolutions per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.SlipSetpoint.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.SlipSetpoint" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.SlipSetpoint</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1800</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.StallTension" BrowseName="1:StallTension" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>StallTension</DisplayName>
    <Description>Share of the target tension that is held while Run is on at standstill.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.StallTension.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.StallTension.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.StallTension.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.StallTension" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.StallTension</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.StallTension.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.StallTension" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.StallTension</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>200</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Thickness" BrowseName="1:Thickness" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>Thickness</DisplayName>
    <Description>Thickness of the web; 0 when unknown.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.Thickness.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.Thickness.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Thickness.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.Thickness" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.Thickness</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>13384</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>µm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>micrometre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Thickness.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.Thickness" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.Thickness</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>50000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Width" BrowseName="1:Width" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>Width</DisplayName>
    <Description>Width of the web, for the roll's inertia; 0 when unknown.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.Width.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.Width.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Width.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.Width" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.Width</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5066068</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>mm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>millimetre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Width.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.Width" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.Width</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>20000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.NewRollDiameter" BrowseName="1:NewRollDiameter" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>NewRollDiameter</DisplayName>
    <Description>Diameter for the NewRoll input; 0 for the core, or an unwinder's maximum.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.NewRollDiameter.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.NewRollDiameter.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.NewRollDiameter.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.NewRollDiameter" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.NewRollDiameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5066068</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>mm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>millimetre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.NewRollDiameter.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.NewRollDiameter" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.NewRollDiameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.CoreDiameter" BrowseName="1:CoreDiameter" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>CoreDiameter</DisplayName>
    <Description>Diameter of this job's core. A feed roll ignores it.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.CoreDiameter.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.CoreDiameter.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.CoreDiameter.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.CoreDiameter" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.CoreDiameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5066068</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>mm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>millimetre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.CoreDiameter.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.CoreDiameter" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.CoreDiameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>1</uax:Low>
            <uax:High>10000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Density" BrowseName="1:Density" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>Density</DisplayName>
    <Description>Density of this job's web, for the roll's inertia; 0 when unknown.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.Density.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.Density.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Density.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.Density" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.Density</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4934993</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>kg/m³</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>kilogram per cubic metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Density.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.Density" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.Density</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>25000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Manual" BrowseName="1:Manual" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=1" AccessLevel="3">
    <DisplayName>Manual</DisplayName>
    <Description>True to set the current by hand.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.ManualCurrent" BrowseName="1:ManualCurrent" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>ManualCurrent</DisplayName>
    <Description>Current in manual mode, as a share of the rated one; on entering, the present one.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.ManualCurrent.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.ManualCurrent.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.ManualCurrent.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.ManualCurrent" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.ManualCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.ManualCurrent.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.ManualCurrent" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.ManualCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TargetLength" BrowseName="1:TargetLength" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>TargetLength</DisplayName>
    <Description>Length at which the roll is finished; 0 for none.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.TargetLength.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.TargetLength.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TargetLength.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.TargetLength" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.TargetLength</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5067858</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.TargetLength.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.TargetLength" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.TargetLength</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.RecipeNumber" BrowseName="1:RecipeNumber" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=7" AccessLevel="3">
    <DisplayName>RecipeNumber</DisplayName>
    <Description>A change loads the recipe whose name is, or starts with, this number.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.ControlMode" BrowseName="1:ControlMode" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="ns=1;s=ControlMode" AccessLevel="3">
    <DisplayName>ControlMode</DisplayName>
    <Description>Auto: as configured. OpenLoop: the load cell is only shown. Basic: no model and no checks.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Response" BrowseName="1:Response" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=11" AccessLevel="3">
    <DisplayName>Response</DisplayName>
    <Description>Scales the speed of the feedback.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.Response.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Settings.Response.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Response.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Settings.Response" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.Response</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Response.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Settings.Response" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Settings.Response</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>25</uax:Low>
            <uax:High>400</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.Enabled" BrowseName="1:Enabled" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=1" AccessLevel="3">
    <DisplayName>Enabled</DisplayName>
    <Description>False for a shaft that this product does not use: it stays idle, and raises no alarm about the web.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Settings.RollNumber" BrowseName="1:RollNumber" ParentNodeId="ns=1;s=TensionLoopType.Settings" DataType="i=7" AccessLevel="3">
    <DisplayName>RollNumber</DisplayName>
    <Description>The id of the roll that the NewRoll input starts; 0 lets the gateway number it.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Settings</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Outputs" BrowseName="1:Outputs" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>Outputs</DisplayName>
    <Description>The results of the last scan.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.Diameter</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.TargetTension</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.SetTorque</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.SetCurrent</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.SetCurrentPercent</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.InverterSpeed</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.InverterFrequency</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.Slip</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.HeatDissipation</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.AllowableDissipation</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.HeatMargin</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.SurfaceTemperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.TimeToOverheat</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.PowderLife</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.Length</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.State</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.Valid</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.AlarmWord</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.ScanCount</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.SetBiasCurrent</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.TorqueLoss</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.StatusWord</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.SetVoltage</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.RemainingLength</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.RemainingTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.MaxLineSpeed</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackGrowth</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackCurrent</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackInertia</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackSlip</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackLag</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackHysteresis</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Outputs.FallbackFilterTime</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Diameter" BrowseName="1:Diameter" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>Diameter</DisplayName>
    <Description>Diameter of the roll.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.Diameter.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.Diameter.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Diameter.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.Diameter" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.Diameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5066068</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>mm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>millimetre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Diameter.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.Diameter" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.Diameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.TargetTension" BrowseName="1:TargetTension" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>TargetTension</DisplayName>
    <Description>Tension aimed for now, after taper, stall and ramp.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.TargetTension.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.TargetTension.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.TargetTension.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.TargetTension" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.TargetTension</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5129559</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>N</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>newton</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.TargetTension.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.TargetTension" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.TargetTension</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetTorque" BrowseName="1:SetTorque" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>SetTorque</DisplayName>
    <Description>Torque asked of each device.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetTorque.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetTorque.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetTorque.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetTorque" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetTorque</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20053</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>N·m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>newton metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetTorque.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetTorque" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetTorque</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetCurrent" BrowseName="1:SetCurrent" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>SetCurrent</DisplayName>
    <Description>Coil current for each device.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetCurrent.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetCurrent.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetCurrent.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetCurrent" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4279632</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>A</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>ampere</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetCurrent.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetCurrent" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetCurrentPercent" BrowseName="1:SetCurrentPercent" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>SetCurrentPercent</DisplayName>
    <Description>Coil current as a share of the rated current.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetCurrentPercent.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetCurrentPercent.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetCurrentPercent.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetCurrentPercent" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetCurrentPercent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetCurrentPercent.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetCurrentPercent" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetCurrentPercent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.InverterSpeed" BrowseName="1:InverterSpeed" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>InverterSpeed</DisplayName>
    <Description>Speed of the motor that drives the clutch.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.InverterSpeed.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.InverterSpeed.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.InverterSpeed.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.InverterSpeed" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.InverterSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5394509</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>r/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>revolutions per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.InverterSpeed.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.InverterSpeed" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.InverterSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>20000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.InverterFrequency" BrowseName="1:InverterFrequency" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>InverterFrequency</DisplayName>
    <Description>Inverter frequency for that speed.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.InverterFrequency.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.InverterFrequency.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.InverterFrequency.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.InverterFrequency" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.InverterFrequency</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4740186</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>Hz</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>hertz</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.InverterFrequency.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.InverterFrequency" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.InverterFrequency</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Slip" BrowseName="1:Slip" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>Slip</DisplayName>
    <Description>Speed difference across the powder.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.Slip.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.Slip.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Slip.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.Slip" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.Slip</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5394509</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>r/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>revolutions per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Slip.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.Slip" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.Slip</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-20000</uax:Low>
            <uax:High>20000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.HeatDissipation" BrowseName="1:HeatDissipation" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>HeatDissipation</DisplayName>
    <Description>Slip heat in each device.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.HeatDissipation.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.HeatDissipation.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.HeatDissipation.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.HeatDissipation" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.HeatDissipation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5723220</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>W</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>watt</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.HeatDissipation.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.HeatDissipation" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.HeatDissipation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.AllowableDissipation" BrowseName="1:AllowableDissipation" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>AllowableDissipation</DisplayName>
    <Description>Continuous slip heat allowed at this speed, cooling and ambient.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.AllowableDissipation.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.AllowableDissipation.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.AllowableDissipation.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.AllowableDissipation" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.AllowableDissipation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5723220</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>W</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>watt</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.AllowableDissipation.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.AllowableDissipation" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.AllowableDissipation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.HeatMargin" BrowseName="1:HeatMargin" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>HeatMargin</DisplayName>
    <Description>Share of the allowance left; negative when exceeded.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.HeatMargin.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.HeatMargin.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.HeatMargin.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.HeatMargin" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.HeatMargin</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.HeatMargin.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.HeatMargin" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.HeatMargin</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-10000</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SurfaceTemperature" BrowseName="1:SurfaceTemperature" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>SurfaceTemperature</DisplayName>
    <Description>Surface temperature: measured if supplied, else estimated.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SurfaceTemperature.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SurfaceTemperature.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SurfaceTemperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SurfaceTemperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SurfaceTemperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SurfaceTemperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SurfaceTemperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SurfaceTemperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-50</uax:Low>
            <uax:High>400</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.TimeToOverheat" BrowseName="1:TimeToOverheat" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>TimeToOverheat</DisplayName>
    <Description>Time until the surface reaches its limit at this heat; 86400 for a day or more.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.TimeToOverheat.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.TimeToOverheat.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.TimeToOverheat.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.TimeToOverheat" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.TimeToOverheat</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.TimeToOverheat.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.TimeToOverheat" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.TimeToOverheat</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>86400</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.PowderLife" BrowseName="1:PowderLife" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>PowderLife</DisplayName>
    <Description>Estimated share of the powder's life that is left.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.PowderLife.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.PowderLife.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.PowderLife.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.PowderLife" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.PowderLife</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.PowderLife.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.PowderLife" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.PowderLife</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Length" BrowseName="1:Length" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>Length</DisplayName>
    <Description>Web wound or unwound since the roll was started.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.Length.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.Length.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Length.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.Length" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.Length</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5067858</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Length.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.Length" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.Length</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.State" BrowseName="1:State" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="ns=1;s=StationState">
    <DisplayName>State</DisplayName>
    <Description>What the station is doing.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.Valid" BrowseName="1:Valid" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=1">
    <DisplayName>Valid</DisplayName>
    <Description>True while the setpoints come from live inputs and reach their devices.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.AlarmWord" BrowseName="1:AlarmWord" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=7">
    <DisplayName>AlarmWord</DisplayName>
    <Description>One bit for each active alarm.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.ScanCount" BrowseName="1:ScanCount" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=7">
    <DisplayName>ScanCount</DisplayName>
    <Description>Counts the scans, so that a PLC can see that the gateway is alive.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetBiasCurrent" BrowseName="1:SetBiasCurrent" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>SetBiasCurrent</DisplayName>
    <Description>Coil current for the second unit of a feed roll.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetBiasCurrent.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetBiasCurrent.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetBiasCurrent.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetBiasCurrent" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetBiasCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4279632</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>A</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>ampere</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetBiasCurrent.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetBiasCurrent" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetBiasCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.TorqueLoss" BrowseName="1:TorqueLoss" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>TorqueLoss</DisplayName>
    <Description>Torque that the powder has lost, as feedback shows it.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.TorqueLoss.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.TorqueLoss.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.TorqueLoss.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.TorqueLoss" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.TorqueLoss</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.TorqueLoss.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.TorqueLoss" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.TorqueLoss</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.StatusWord" BrowseName="1:StatusWord" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=7">
    <DisplayName>StatusWord</DisplayName>
    <Description>Ready, the commands' handshake and other status bits.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetVoltage" BrowseName="1:SetVoltage" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>SetVoltage</DisplayName>
    <Description>Voltage that drives SetCurrent through the coil at its present temperature.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetVoltage.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.SetVoltage.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetVoltage.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetVoltage" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetVoltage</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5655636</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>V</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>volt</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.SetVoltage.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.SetVoltage" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.SetVoltage</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>500</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.RemainingLength" BrowseName="1:RemainingLength" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>RemainingLength</DisplayName>
    <Description>Web left to the core, the maximum diameter or TargetLength; 1e7 when unknown.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.RemainingLength.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.RemainingLength.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.RemainingLength.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.RemainingLength" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.RemainingLength</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5067858</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.RemainingLength.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.RemainingLength" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.RemainingLength</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.RemainingTime" BrowseName="1:RemainingTime" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>RemainingTime</DisplayName>
    <Description>Time for that length at this speed; 86400 for a day or more.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.RemainingTime.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.RemainingTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.RemainingTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.RemainingTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.RemainingTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.RemainingTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.RemainingTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.RemainingTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>86400</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.MaxLineSpeed" BrowseName="1:MaxLineSpeed" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>MaxLineSpeed</DisplayName>
    <Description>Highest line speed within the heat allowance and speed limits on this roll.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.MaxLineSpeed.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.MaxLineSpeed.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.MaxLineSpeed.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.MaxLineSpeed" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.MaxLineSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>12888</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.MaxLineSpeed.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.MaxLineSpeed" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.MaxLineSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>3000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackGrowth" BrowseName="1:FallbackGrowth" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackGrowth</DisplayName>
    <Description>Change of the squared diameter with each metre of web.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackGrowth.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackGrowth.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackGrowth.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackGrowth" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackGrowth</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>-1</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>mm²/m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>mm²/m</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackGrowth.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackGrowth" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackGrowth</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-100000</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrent" BrowseName="1:FallbackCurrent" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackCurrent</DisplayName>
    <Description>Coil current at steady speed on the present roll, with the feedback's trim.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackCurrent.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackCurrent.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrent.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrent" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4279632</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>A</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>ampere</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrent.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrent" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope" BrowseName="1:FallbackCurrentSlope" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackCurrentSlope</DisplayName>
    <Description>Change of that current with the diameter, with the taper.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>-1</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>A/mm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>A/mm</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackCurrentSlope</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-10</uax:Low>
            <uax:High>10</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackInertia" BrowseName="1:FallbackInertia" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackInertia</DisplayName>
    <Description>Change of that current with the line's acceleration.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackInertia.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackInertia.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackInertia.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackInertia" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackInertia</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>-1</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>A·s²/m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>A·s²/m</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackInertia.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackInertia" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackInertia</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-100000</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor" BrowseName="1:FallbackSpeedFactor" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackSpeedFactor</DisplayName>
    <Description>Motor speed for line speed ÷ diameter.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>-1</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>r·mm/m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>r·mm/m</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackSpeedFactor</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackSlip" BrowseName="1:FallbackSlip" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackSlip</DisplayName>
    <Description>Motor speed on top of that.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackSlip.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackSlip.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackSlip.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackSlip" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackSlip</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5394509</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>r/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>revolutions per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackSlip.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackSlip" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackSlip</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackLag" BrowseName="1:FallbackLag" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackLag</DisplayName>
    <Description>Time constant of the device's torque.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackLag.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackLag.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackLag.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackLag" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackLag</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackLag.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackLag" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackLag</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackHysteresis" BrowseName="1:FallbackHysteresis" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackHysteresis</DisplayName>
    <Description>Gap between the rising and the falling current for one torque.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackHysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackHysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackHysteresis.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackHysteresis" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackHysteresis</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4279632</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>A</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>ampere</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackHysteresis.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackHysteresis" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackHysteresis</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent" BrowseName="1:FallbackMaxCurrent" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackMaxCurrent</DisplayName>
    <Description>Rated current of the coil.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4279632</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>A</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>ampere</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackMaxCurrent</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackFilterTime" BrowseName="1:FallbackFilterTime" ParentNodeId="ns=1;s=TensionLoopType.Outputs" DataType="i=11">
    <DisplayName>FallbackFilterTime</DisplayName>
    <Description>Filter time that suits the noise of LineSpeed and the line's ramps.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackFilterTime.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Outputs.FallbackFilterTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackFilterTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackFilterTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackFilterTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Outputs.FallbackFilterTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Outputs.FallbackFilterTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Outputs.FallbackFilterTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Utilization" BrowseName="1:Utilization" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>Utilization</DisplayName>
    <Description>Totals. They are kept across restarts.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.RunTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.IdleTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.FaultTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.Ratio</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.TorqueUtilization</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.HeatUtilization</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.SlipEnergy</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.EnergySaved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.TotalLength</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Utilization.RollCount</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.RunTime" BrowseName="1:RunTime" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=11">
    <DisplayName>RunTime</DisplayName>
    <Description>Time with the web moving under tension.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.RunTime.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.RunTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.RunTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Utilization.RunTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.RunTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.RunTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Utilization.RunTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.RunTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.IdleTime" BrowseName="1:IdleTime" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=11">
    <DisplayName>IdleTime</DisplayName>
    <Description>Time neither running nor in fault.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.IdleTime.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.IdleTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.IdleTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Utilization.IdleTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.IdleTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.IdleTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Utilization.IdleTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.IdleTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.FaultTime" BrowseName="1:FaultTime" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=11">
    <DisplayName>FaultTime</DisplayName>
    <Description>Time with InputLost, WebBreak or SurfaceTemperatureExceeded active.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.FaultTime.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.FaultTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.FaultTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Utilization.FaultTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.FaultTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.FaultTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Utilization.FaultTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.FaultTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.Ratio" BrowseName="1:Ratio" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=11">
    <DisplayName>Ratio</DisplayName>
    <Description>Run time as a share of run, idle and fault time.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.Ratio.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.Ratio.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.Ratio.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Utilization.Ratio" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.Ratio</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.Ratio.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Utilization.Ratio" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.Ratio</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.TorqueUtilization" BrowseName="1:TorqueUtilization" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=11">
    <DisplayName>TorqueUtilization</DisplayName>
    <Description>Mean torque over the run time, as a share of the rated torque.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.TorqueUtilization.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.TorqueUtilization.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.TorqueUtilization.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Utilization.TorqueUtilization" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.TorqueUtilization</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.TorqueUtilization.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Utilization.TorqueUtilization" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.TorqueUtilization</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.HeatUtilization" BrowseName="1:HeatUtilization" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=11">
    <DisplayName>HeatUtilization</DisplayName>
    <Description>Mean slip heat over the run time, as a share of the allowance.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.HeatUtilization.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.HeatUtilization.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.HeatUtilization.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Utilization.HeatUtilization" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.HeatUtilization</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.HeatUtilization.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Utilization.HeatUtilization" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.HeatUtilization</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.SlipEnergy" BrowseName="1:SlipEnergy" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=11">
    <DisplayName>SlipEnergy</DisplayName>
    <Description>Energy that the station has turned into heat.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.SlipEnergy.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.SlipEnergy.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.SlipEnergy.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Utilization.SlipEnergy" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.SlipEnergy</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4937544</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>kWh</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>kilowatt hour</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.SlipEnergy.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Utilization.SlipEnergy" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.SlipEnergy</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.EnergySaved" BrowseName="1:EnergySaved" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=11">
    <DisplayName>EnergySaved</DisplayName>
    <Description>Slip energy that constant slip has saved against a fixed input speed.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.EnergySaved.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.EnergySaved.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.EnergySaved.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Utilization.EnergySaved" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.EnergySaved</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4937544</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>kWh</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>kilowatt hour</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.EnergySaved.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Utilization.EnergySaved" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.EnergySaved</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.TotalLength" BrowseName="1:TotalLength" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=11">
    <DisplayName>TotalLength</DisplayName>
    <Description>Web that has passed the station.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.TotalLength.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Utilization.TotalLength.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.TotalLength.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Utilization.TotalLength" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.TotalLength</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5067858</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.TotalLength.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Utilization.TotalLength" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Utilization.TotalLength</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1000000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Utilization.RollCount" BrowseName="1:RollCount" ParentNodeId="ns=1;s=TensionLoopType.Utilization" DataType="i=7">
    <DisplayName>RollCount</DisplayName>
    <Description>Rolls finished.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Diagnostics" BrowseName="1:Diagnostics" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>Diagnostics</DisplayName>
    <Description>Why the last scan chose its setpoints.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.FrictionTorque</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.InertiaTorque</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.CurveFactor</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.RollState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.LineSpeedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.ReelSpeedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.LineAccelerationState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.MotorTorqueState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.DancerPositionState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim" BrowseName="1:FeedbackTrim" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="i=11">
    <DisplayName>FeedbackTrim</DisplayName>
    <Description>Share by which the feedback changes the torque.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.FeedbackTrim</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-100</uax:Low>
            <uax:High>2000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.FrictionTorque" BrowseName="1:FrictionTorque" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="i=11">
    <DisplayName>FrictionTorque</DisplayName>
    <Description>Torque that each device adds for friction.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.FrictionTorque.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.FrictionTorque.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.FrictionTorque.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.FrictionTorque" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.FrictionTorque</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20053</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>N·m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>newton metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.FrictionTorque.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.FrictionTorque" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.FrictionTorque</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-10000</uax:Low>
            <uax:High>10000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.InertiaTorque" BrowseName="1:InertiaTorque" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="i=11">
    <DisplayName>InertiaTorque</DisplayName>
    <Description>Torque that each device adds for inertia, and to hold a dancer.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.InertiaTorque.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.InertiaTorque.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.InertiaTorque.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.InertiaTorque" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.InertiaTorque</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20053</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>N·m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>newton metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.InertiaTorque.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.InertiaTorque" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.InertiaTorque</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-10000</uax:Low>
            <uax:High>10000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.CurveFactor" BrowseName="1:CurveFactor" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="i=11">
    <DisplayName>CurveFactor</DisplayName>
    <Description>What the identified torque curve asks of the configured one.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.CurveFactor.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.CurveFactor.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.CurveFactor.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.CurveFactor" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.CurveFactor</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.CurveFactor.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.CurveFactor" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.CurveFactor</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter" BrowseName="1:TorqueDiameter" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="i=11">
    <DisplayName>TorqueDiameter</DisplayName>
    <Description>Diameter that the torque is computed for; smaller while the roll is not known.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5066068</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>mm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>millimetre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.TorqueDiameter</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.RollState" BrowseName="1:RollState" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="ns=1;s=RollState">
    <DisplayName>RollState</DisplayName>
    <Description>What the diameter rests on.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.LineSpeedState" BrowseName="1:LineSpeedState" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="ns=1;s=SensorState">
    <DisplayName>LineSpeedState</DisplayName>
    <Description>The diagnosis of LineSpeed.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.ReelSpeedState" BrowseName="1:ReelSpeedState" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="ns=1;s=SensorState">
    <DisplayName>ReelSpeedState</DisplayName>
    <Description>The diagnosis of ReelSpeed.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.LineAccelerationState" BrowseName="1:LineAccelerationState" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="ns=1;s=SensorState">
    <DisplayName>LineAccelerationState</DisplayName>
    <Description>The diagnosis of LineAcceleration.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterState" BrowseName="1:MeasuredDiameterState" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="ns=1;s=SensorState">
    <DisplayName>MeasuredDiameterState</DisplayName>
    <Description>The diagnosis of MeasuredDiameter.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionState" BrowseName="1:MeasuredTensionState" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="ns=1;s=SensorState">
    <DisplayName>MeasuredTensionState</DisplayName>
    <Description>The diagnosis of MeasuredTension.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.MotorTorqueState" BrowseName="1:MotorTorqueState" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="ns=1;s=SensorState">
    <DisplayName>MotorTorqueState</DisplayName>
    <Description>The diagnosis of MotorTorque.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.DancerPositionState" BrowseName="1:DancerPositionState" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="ns=1;s=SensorState">
    <DisplayName>DancerPositionState</DisplayName>
    <Description>The diagnosis of DancerPosition.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual" BrowseName="1:ReelSpeedResidual" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="i=11">
    <DisplayName>ReelSpeedResidual</DisplayName>
    <Description>By how much the ratio of the two speeds shows a larger roll than Diameter; 0 while it shows none.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.ReelSpeedResidual</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-100</uax:Low>
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual" BrowseName="1:MeasuredDiameterResidual" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="i=11">
    <DisplayName>MeasuredDiameterResidual</DisplayName>
    <Description>By how much the diameter sensor shows a larger roll than Diameter; 0 while it shows none.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.MeasuredDiameterResidual</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-100</uax:Low>
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual" BrowseName="1:MeasuredTensionResidual" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics" DataType="i=11">
    <DisplayName>MeasuredTensionResidual</DisplayName>
    <Description>By how much torque ÷ tension shows a larger roll than Diameter; 0 while it shows none.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Diagnostics.MeasuredTensionResidual</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-100</uax:Low>
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Learnt" BrowseName="1:Learnt" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>Learnt</DisplayName>
    <Description>What feedback has shown of the machine. It is kept across restarts.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.TorqueGain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.TorqueGainConfigured</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.TorqueGainUncertainty</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.TorqueBend</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.TorqueBendConfigured</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.TorqueBendUncertainty</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.FrictionTorque</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.FrictionTorqueConfigured</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.FrictionTorqueUncertainty</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.ReelInertia</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.ReelInertiaConfigured</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.ReelInertiaUncertainty</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.Density</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.DensityConfigured</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.DensityUncertainty</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.TorqueLag</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.TorqueLagConfigured</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.TorqueLagUncertainty</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.Hysteresis</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.HysteresisConfigured</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Learnt.HysteresisUncertainty</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.TorqueGain" BrowseName="1:TorqueGain" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>TorqueGain</DisplayName>
    <Description>Torque at half the rating, as a share of the configured curve's. In %.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.TorqueGainConfigured" BrowseName="1:TorqueGainConfigured" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>TorqueGainConfigured</DisplayName>
    <Description>Torque at half the rating, as a share of the configured curve's. In %. As configured.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.TorqueGainUncertainty" BrowseName="1:TorqueGainUncertainty" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>TorqueGainUncertainty</DisplayName>
    <Description>Torque at half the rating, as a share of the configured curve's. In %. Its standard deviation.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.TorqueBend" BrowseName="1:TorqueBend" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>TorqueBend</DisplayName>
    <Description>How much higher that share is at 85 % of the rating than at 15 %. In %.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.TorqueBendConfigured" BrowseName="1:TorqueBendConfigured" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>TorqueBendConfigured</DisplayName>
    <Description>How much higher that share is at 85 % of the rating than at 15 %. In %. As configured.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.TorqueBendUncertainty" BrowseName="1:TorqueBendUncertainty" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>TorqueBendUncertainty</DisplayName>
    <Description>How much higher that share is at 85 % of the rating than at 15 %. In %. Its standard deviation.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.FrictionTorque" BrowseName="1:FrictionTorque" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>FrictionTorque</DisplayName>
    <Description>Friction at the reel, at low speed. In N·m.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.FrictionTorqueConfigured" BrowseName="1:FrictionTorqueConfigured" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>FrictionTorqueConfigured</DisplayName>
    <Description>Friction at the reel, at low speed. In N·m. As configured.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.FrictionTorqueUncertainty" BrowseName="1:FrictionTorqueUncertainty" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>FrictionTorqueUncertainty</DisplayName>
    <Description>Friction at the reel, at low speed. In N·m. Its standard deviation.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.ReelInertia" BrowseName="1:ReelInertia" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>ReelInertia</DisplayName>
    <Description>Inertia of the empty reel. In kg·m².</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.ReelInertiaConfigured" BrowseName="1:ReelInertiaConfigured" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>ReelInertiaConfigured</DisplayName>
    <Description>Inertia of the empty reel. In kg·m². As configured.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.ReelInertiaUncertainty" BrowseName="1:ReelInertiaUncertainty" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>ReelInertiaUncertainty</DisplayName>
    <Description>Inertia of the empty reel. In kg·m². Its standard deviation.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.Density" BrowseName="1:Density" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>Density</DisplayName>
    <Description>Density of the roll; for a width of 1 m while Width is 0. In kg/m³.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.DensityConfigured" BrowseName="1:DensityConfigured" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>DensityConfigured</DisplayName>
    <Description>Density of the roll; for a width of 1 m while Width is 0. In kg/m³. As configured.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.DensityUncertainty" BrowseName="1:DensityUncertainty" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>DensityUncertainty</DisplayName>
    <Description>Density of the roll; for a width of 1 m while Width is 0. In kg/m³. Its standard deviation.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.TorqueLag" BrowseName="1:TorqueLag" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>TorqueLag</DisplayName>
    <Description>Time constant of the torque, with the signals' delay. In s.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.TorqueLagConfigured" BrowseName="1:TorqueLagConfigured" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>TorqueLagConfigured</DisplayName>
    <Description>Time constant of the torque, with the signals' delay. In s. As configured.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.TorqueLagUncertainty" BrowseName="1:TorqueLagUncertainty" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>TorqueLagUncertainty</DisplayName>
    <Description>Time constant of the torque, with the signals' delay. In s. Its standard deviation.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.Hysteresis" BrowseName="1:Hysteresis" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>Hysteresis</DisplayName>
    <Description>Gap between the rising and the falling curve, as a share of the rated current. In %.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.HysteresisConfigured" BrowseName="1:HysteresisConfigured" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>HysteresisConfigured</DisplayName>
    <Description>Gap between the rising and the falling curve, as a share of the rated current. In %. As configured.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Learnt.HysteresisUncertainty" BrowseName="1:HysteresisUncertainty" ParentNodeId="ns=1;s=TensionLoopType.Learnt" DataType="i=11">
    <DisplayName>HysteresisUncertainty</DisplayName>
    <Description>Gap between the rising and the falling curve, as a share of the rated current. In %. Its standard deviation.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Learnt</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.RollId" BrowseName="1:RollId" ParentNodeId="ns=1;s=TensionLoopType" DataType="i=12">
    <DisplayName>RollId</DisplayName>
    <Description>The id of the present roll.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Estimates" BrowseName="1:Estimates" ParentNodeId="ns=1;s=TensionLoopType" DataType="i=12" ValueRank="1">
    <DisplayName>Estimates</DisplayName>
    <Description>Each rating of the device that is an estimate, with its rule.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.ComputeExcitation" BrowseName="1:ComputeExcitation" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>ComputeExcitation</DisplayName>
    <Description>The steady torque and excitation of one device for a tension at a diameter, without taper.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.ComputeExcitation.InputArguments</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.ComputeExcitation.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.ComputeExcitation.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.ComputeExcitation" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.ComputeExcitation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Tension</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Diameter</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>mm</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.ComputeExcitation.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=TensionLoopType.ComputeExcitation" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.ComputeExcitation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Torque</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N·m at the device</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Current</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>A</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Voltage</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>V, with the coil at 75 °C</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>InRange</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=1</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The torque is in the controllable range</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Estimated</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=1</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The result rests on an estimated rating</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.CheckSelection" BrowseName="1:CheckSelection" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>CheckSelection</DisplayName>
    <Description>Whether this station can run a job over the whole roll, with its present taper and slip.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.CheckSelection.InputArguments</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.CheckSelection.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.CheckSelection.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.CheckSelection" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.CheckSelection</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TensionMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TensionMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>LineSpeedMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>m/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>LineSpeedMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>m/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.CheckSelection.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=TensionLoopType.CheckSelection" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.CheckSelection</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Verdict</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Pass, Fail or Unverified</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TorqueMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N·m</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TorqueMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N·m</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>SpeedMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min of the device's output shaft</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>SpeedMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min of the device's output shaft</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>HeatMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>W, at the worst point of the roll</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>HeatAllowed</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>W, where the margin is least; 0 if there is no rating</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Findings</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Each limit that is broken or unverified, a line each</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Exchange" BrowseName="1:Exchange" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>Exchange</DisplayName>
    <Description>Writes the inputs and returns the setpoints that follow from them, in one round trip.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Exchange.InputArguments</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Exchange.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Exchange.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Exchange" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Exchange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>LineSpeed</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>m/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>ReelSpeed</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>MeasuredTension</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N; counts only with feedback on</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Run</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=1</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Hold tension</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Exchange.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=TensionLoopType.Exchange" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Exchange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>SetCurrent</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>A</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>InverterSpeed</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min of the motor</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Diameter</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>mm</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Valid</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=1</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The setpoints can be used</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>AlarmWord</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=7</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>A bit for each active alarm</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.NewRoll" BrowseName="1:NewRoll" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>NewRoll</DisplayName>
    <Description>Finishes the present roll and starts another.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.NewRoll.InputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.NewRoll.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.NewRoll" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.NewRoll</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Diameter</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>mm; 0 for a winder's core or an unwinder's maximum</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>RollId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Any text, for the roll's record</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.RecordPowderChange" BrowseName="1:RecordPowderChange" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>RecordPowderChange</DisplayName>
    <Description>Records that the powder is new, which restores PowderLife.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.StartRunningIn" BrowseName="1:StartRunningIn" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>StartRunningIn</DisplayName>
    <Description>Starts the maker's running-in cycle. It is refused while the line moves.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.StopRunningIn" BrowseName="1:StopRunningIn" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>StopRunningIn</DisplayName>
    <Description>Ends running in early.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.SaveRecipe" BrowseName="1:SaveRecipe" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>SaveRecipe</DisplayName>
    <Description>Saves this loop's settings under a name.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.SaveRecipe.InputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.SaveRecipe.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.SaveRecipe" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.SaveRecipe</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Name</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The recipe</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.LoadRecipe" BrowseName="1:LoadRecipe" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>LoadRecipe</DisplayName>
    <Description>Takes all the settings of a recipe, or none.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.LoadRecipe.InputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.LoadRecipe.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.LoadRecipe" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.LoadRecipe</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Name</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The recipe</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.SaveRecording" BrowseName="1:SaveRecording" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>SaveRecording</DisplayName>
    <Description>Stores every scan of the last 30 s and of the next 5 s.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.ZeroTension" BrowseName="1:ZeroTension" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>ZeroTension</DisplayName>
    <Description>Takes the load cell's reading as zero. It is refused while Run is on.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.SpanTension" BrowseName="1:SpanTension" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>SpanTension</DisplayName>
    <Description>Takes the load cell's reading as the tension of a known weight. It is refused while Run is on.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.SpanTension.InputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.SpanTension.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.SpanTension" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.SpanTension</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Tension</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.ResetLearning" BrowseName="1:ResetLearning" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>ResetLearning</DisplayName>
    <Description>Goes back to the configured curve, friction and inertia.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms" BrowseName="1:Alarms" ParentNodeId="ns=1;s=TensionLoopType">
    <DisplayName>Alarms</DisplayName>
    <Description>One condition for each alarm.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" BrowseName="1:DissipationExceeded" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>DissipationExceeded</DisplayName>
    <Description>Slip heat is over the allowance for this speed, cooling and ambient.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DissipationExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" BrowseName="1:SurfaceTemperatureExceeded" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>SurfaceTemperatureExceeded</DisplayName>
    <Description>The surface is over its limit, or the thermal switch has tripped.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.InputLost" BrowseName="1:InputLost" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>InputLost</DisplayName>
    <Description>The PLC has stopped writing, and the setpoints hold their last values.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.InputLost.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.InputLost.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.InputLost" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.InputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" BrowseName="1:OverheatPredicted" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>OverheatPredicted</DisplayName>
    <Description>The surface will reach its limit within five minutes.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OverheatPredicted</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" BrowseName="1:TorqueAboveRating" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>TorqueAboveRating</DisplayName>
    <Description>The torque asked for is more than the device may give.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueAboveRating</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" BrowseName="1:TorqueBelowRange" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>TorqueBelowRange</DisplayName>
    <Description>The torque asked for is less than the device can control.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TorqueBelowRange</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" BrowseName="1:SlipTooLow" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>SlipTooLow</DisplayName>
    <Description>The slip is too low for a steady torque.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SlipTooLow.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SlipTooLow.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SlipTooLow</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" BrowseName="1:Overspeed" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>Overspeed</DisplayName>
    <Description>A shaft of the device is, or would have to be, over its speed limit.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.Overspeed.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.Overspeed.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.Overspeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" BrowseName="1:WebBreak" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>WebBreak</DisplayName>
    <Description>The reel no longer follows the line.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.WebBreak.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.WebBreak.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.WebBreak</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" BrowseName="1:TensionDeviation" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>TensionDeviation</DisplayName>
    <Description>The measured tension is too far off its target.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionDeviation.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionDeviation.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionDeviation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" BrowseName="1:SensorFault" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>SensorFault</DisplayName>
    <Description>An input is implausible or has been withdrawn.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.SensorFault.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.SensorFault.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.SensorFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" BrowseName="1:RollEnd" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>RollEnd</DisplayName>
    <Description>The roll is nearly full or nearly empty.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.RollEnd.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.RollEnd.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.RollEnd</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" BrowseName="1:PowderWorn" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>PowderWorn</DisplayName>
    <Description>The powder's life is used up.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.PowderWorn.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.PowderWorn.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.PowderWorn</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" BrowseName="1:ScanOverrun" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>ScanOverrun</DisplayName>
    <Description>Scans miss their deadline.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ScanOverrun.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ScanOverrun.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ScanOverrun</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" BrowseName="1:DiameterUnknown" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>DiameterUnknown</DisplayName>
    <Description>The line runs, and nothing can find or move the diameter.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DiameterUnknown" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DiameterUnknown</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" BrowseName="1:TensionLimit" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>TensionLimit</DisplayName>
    <Description>The measured tension is over its limit.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.TensionLimit.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.TensionLimit.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.TensionLimit" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.TensionLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" BrowseName="1:CoilFault" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>CoilFault</DisplayName>
    <Description>The coil's current does not follow its setpoint.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CoilFault.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CoilFault.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CoilFault.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CoilFault" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CoilFault</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" BrowseName="1:DancerLimit" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>DancerLimit</DisplayName>
    <Description>The dancer stays near a stop while the line runs.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.DancerLimit.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.DancerLimit.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.DancerLimit" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.DancerLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" BrowseName="1:OutputLost" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>OutputLost</DisplayName>
    <Description>A link cannot deliver one of the setpoints.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.OutputLost.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.OutputLost.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.OutputLost.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.OutputLost" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.OutputLost</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" BrowseName="1:ModelMismatch" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>ModelMismatch</DisplayName>
    <Description>The measured tension or torque is far from what the machine should give.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.ModelMismatch.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.ModelMismatch.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.ModelMismatch" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.ModelMismatch</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" BrowseName="1:FeedbackLimit" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>FeedbackLimit</DisplayName>
    <Description>The feedback has reached its bound, and may not raise the torque any further.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.FeedbackLimit" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.FeedbackLimit</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" BrowseName="1:CutUnprepared" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>CutUnprepared</DisplayName>
    <Description>A turret has cut the web onto this reel before it was Prepared.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.EnabledState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.ActiveState</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.InputNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.SuppressedOrShelved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.AckedState</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Acknowledge</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.ConditionClassId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.ConditionClassName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.ConditionName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.BranchId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Retain</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Quality</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.LastSeverity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Comment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.ClientUserId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Disable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Enable</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Alarms.CutUnprepared.AddComment</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.EventId</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.EventType</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.SourceNode</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.SourceName</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Time</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.ReceiveTime</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Message</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Severity</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.EnabledState" BrowseName="EnabledState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=21">
    <DisplayName>EnabledState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.EnabledState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.EnabledState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.EnabledState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared.EnabledState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.ActiveState" BrowseName="ActiveState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=21">
    <DisplayName>ActiveState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.ActiveState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.ActiveState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.ActiveState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared.ActiveState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.InputNode" BrowseName="InputNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=17">
    <DisplayName>InputNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.SuppressedOrShelved" BrowseName="SuppressedOrShelved" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=1">
    <DisplayName>SuppressedOrShelved</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.AckedState" BrowseName="AckedState" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=21">
    <DisplayName>AckedState</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=8995</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.AckedState.Id</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.AckedState.Id" BrowseName="Id" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.AckedState" DataType="i=1">
    <DisplayName>Id</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared.AckedState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Acknowledge" BrowseName="Acknowledge" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared">
    <DisplayName>Acknowledge</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Acknowledge.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Acknowledge.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Acknowledge" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Acknowledge</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.ConditionClassId" BrowseName="ConditionClassId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=17">
    <DisplayName>ConditionClassId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.ConditionClassName" BrowseName="ConditionClassName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=21">
    <DisplayName>ConditionClassName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.ConditionName" BrowseName="ConditionName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=12">
    <DisplayName>ConditionName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.BranchId" BrowseName="BranchId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=17">
    <DisplayName>BranchId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Retain" BrowseName="Retain" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=1">
    <DisplayName>Retain</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Quality" BrowseName="Quality" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=19">
    <DisplayName>Quality</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Quality.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Quality.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Quality" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Quality</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.LastSeverity" BrowseName="LastSeverity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=5">
    <DisplayName>LastSeverity</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.LastSeverity.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.LastSeverity.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.LastSeverity" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared.LastSeverity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Comment" BrowseName="Comment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=21">
    <DisplayName>Comment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=9002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Comment.SourceTimestamp</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Comment.SourceTimestamp" BrowseName="SourceTimestamp" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Comment" DataType="i=294">
    <DisplayName>SourceTimestamp</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared.Comment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.ClientUserId" BrowseName="ClientUserId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=12">
    <DisplayName>ClientUserId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Disable" BrowseName="Disable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared">
    <DisplayName>Disable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Enable" BrowseName="Enable" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared">
    <DisplayName>Enable</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.AddComment" BrowseName="AddComment" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared">
    <DisplayName>AddComment</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLoopType.Alarms.CutUnprepared.AddComment.InputArguments</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.AddComment.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.AddComment" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared.AddComment</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EventId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=15</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Comment</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=21</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text />
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.EventId" BrowseName="EventId" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=15">
    <DisplayName>EventId</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.EventType" BrowseName="EventType" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=17">
    <DisplayName>EventType</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.SourceNode" BrowseName="SourceNode" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=17">
    <DisplayName>SourceNode</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.SourceName" BrowseName="SourceName" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=12">
    <DisplayName>SourceName</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Time" BrowseName="Time" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=294">
    <DisplayName>Time</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.ReceiveTime" BrowseName="ReceiveTime" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=294">
    <DisplayName>ReceiveTime</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Message" BrowseName="Message" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=21">
    <DisplayName>Message</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared.Severity" BrowseName="Severity" ParentNodeId="ns=1;s=TensionLoopType.Alarms.CutUnprepared" DataType="i=5">
    <DisplayName>Severity</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLoopType.Alarms.CutUnprepared</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=TensionLineType" BrowseName="1:TensionLineType">
    <DisplayName>TensionLineType</DisplayName>
    <Description>One machine, whose loops share their inputs and their products.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=58</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Inputs</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Settings</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Outputs</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Utilization</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Loops</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Product</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.JobId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.SaveProduct</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.LoadProduct</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.DeleteProduct</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.StartJob</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.EndJob</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.ListProducts</Reference>
    </References>
  </UAObjectType>
  <UAObject NodeId="ns=1;s=TensionLineType.Inputs" BrowseName="1:Inputs" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>Inputs</DisplayName>
    <Description>What the PLC supplies.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Inputs.LineSpeed</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Inputs.LineAcceleration</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Inputs.Run</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Inputs.FastStop</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Inputs.Heartbeat</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Inputs.Acknowledge</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Inputs.DefectMark</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.LineSpeed" BrowseName="1:LineSpeed" ParentNodeId="ns=1;s=TensionLineType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>LineSpeed</DisplayName>
    <Description>Speed of the web; negative while the line runs backwards.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Inputs.LineSpeed.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Inputs.LineSpeed.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.LineSpeed.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Inputs.LineSpeed" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Inputs.LineSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>12888</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.LineSpeed.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Inputs.LineSpeed" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Inputs.LineSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-3000</uax:Low>
            <uax:High>3000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.LineAcceleration" BrowseName="1:LineAcceleration" ParentNodeId="ns=1;s=TensionLineType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>LineAcceleration</DisplayName>
    <Description>Acceleration of the web; estimated while not supplied.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Inputs.LineAcceleration.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Inputs.LineAcceleration.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.LineAcceleration.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Inputs.LineAcceleration" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Inputs.LineAcceleration</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5067595</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m/s²</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre per second squared</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.LineAcceleration.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Inputs.LineAcceleration" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Inputs.LineAcceleration</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-50</uax:Low>
            <uax:High>50</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.Run" BrowseName="1:Run" ParentNodeId="ns=1;s=TensionLineType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>True to tension the web.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.FastStop" BrowseName="1:FastStop" ParentNodeId="ns=1;s=TensionLineType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>FastStop</DisplayName>
    <Description>True from the start of an emergency stop.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.Heartbeat" BrowseName="1:Heartbeat" ParentNodeId="ns=1;s=TensionLineType.Inputs" DataType="i=7" AccessLevel="3">
    <DisplayName>Heartbeat</DisplayName>
    <Description>Any write shows that the PLC is alive.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.Acknowledge" BrowseName="1:Acknowledge" ParentNodeId="ns=1;s=TensionLineType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>Acknowledge</DisplayName>
    <Description>A rising edge acknowledges the alarms of the line's loops.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Inputs.DefectMark" BrowseName="1:DefectMark" ParentNodeId="ns=1;s=TensionLineType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>DefectMark</DisplayName>
    <Description>True while a defect passes. It is listed on the certificates of the rolls.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLineType.Settings" BrowseName="1:Settings" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>Settings</DisplayName>
    <Description>What operators choose. It is kept across restarts.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Settings.ProductNumber</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Settings.JobNumber</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLineType.Settings.ProductNumber" BrowseName="1:ProductNumber" ParentNodeId="ns=1;s=TensionLineType.Settings" DataType="i=7" AccessLevel="3">
    <DisplayName>ProductNumber</DisplayName>
    <Description>A change loads the product whose name is, or starts with, this number.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Settings</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Settings.JobNumber" BrowseName="1:JobNumber" ParentNodeId="ns=1;s=TensionLineType.Settings" DataType="i=7" AccessLevel="3">
    <DisplayName>JobNumber</DisplayName>
    <Description>A change starts a job with this number as its id; a change to 0 ends that job.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Settings</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLineType.Outputs" BrowseName="1:Outputs" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>Outputs</DisplayName>
    <Description>The results of the last scan.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Outputs.Valid</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Outputs.State</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Outputs.ScanCount</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Outputs.AlarmWord</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Outputs.StatusWord</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Outputs.MaxLineSpeed</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLineType.Outputs.Valid" BrowseName="1:Valid" ParentNodeId="ns=1;s=TensionLineType.Outputs" DataType="i=1">
    <DisplayName>Valid</DisplayName>
    <Description>True while every enabled loop is valid.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Outputs.State" BrowseName="1:State" ParentNodeId="ns=1;s=TensionLineType.Outputs" DataType="ns=1;s=StationState">
    <DisplayName>State</DisplayName>
    <Description>The first of Holding, Waiting, Running, Stall, RunningIn and Idle that an enabled loop is in.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Outputs.ScanCount" BrowseName="1:ScanCount" ParentNodeId="ns=1;s=TensionLineType.Outputs" DataType="i=7">
    <DisplayName>ScanCount</DisplayName>
    <Description>Counts the scans, so that a PLC can see that the gateway is alive.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Outputs.AlarmWord" BrowseName="1:AlarmWord" ParentNodeId="ns=1;s=TensionLineType.Outputs" DataType="i=7">
    <DisplayName>AlarmWord</DisplayName>
    <Description>One bit for each alarm that is active in an enabled loop.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Outputs.StatusWord" BrowseName="1:StatusWord" ParentNodeId="ns=1;s=TensionLineType.Outputs" DataType="i=7">
    <DisplayName>StatusWord</DisplayName>
    <Description>Ready and the other status bits of the enabled loops, and the line's own handshake.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Outputs.MaxLineSpeed" BrowseName="1:MaxLineSpeed" ParentNodeId="ns=1;s=TensionLineType.Outputs" DataType="i=11">
    <DisplayName>MaxLineSpeed</DisplayName>
    <Description>The least MaxLineSpeed of the enabled loops.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Outputs.MaxLineSpeed.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Outputs.MaxLineSpeed.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Outputs.MaxLineSpeed.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Outputs.MaxLineSpeed" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Outputs.MaxLineSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>12888</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Outputs.MaxLineSpeed.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Outputs.MaxLineSpeed" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Outputs.MaxLineSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>3000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TensionLineType.Utilization" BrowseName="1:Utilization" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>Utilization</DisplayName>
    <Description>Totals. They are kept across restarts.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Utilization.RunTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Utilization.IdleTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Utilization.FaultTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Utilization.Ratio</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Utilization.SlipEnergy</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Utilization.EnergySaved</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Utilization.TotalLength</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLineType.Utilization.RollCount</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.RunTime" BrowseName="1:RunTime" ParentNodeId="ns=1;s=TensionLineType.Utilization" DataType="i=11">
    <DisplayName>RunTime</DisplayName>
    <Description>Time with the web moving under tension.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.RunTime.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.RunTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.RunTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Utilization.RunTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.RunTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.RunTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Utilization.RunTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.RunTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.IdleTime" BrowseName="1:IdleTime" ParentNodeId="ns=1;s=TensionLineType.Utilization" DataType="i=11">
    <DisplayName>IdleTime</DisplayName>
    <Description>Time neither running nor in fault.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.IdleTime.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.IdleTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.IdleTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Utilization.IdleTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.IdleTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.IdleTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Utilization.IdleTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.IdleTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.FaultTime" BrowseName="1:FaultTime" ParentNodeId="ns=1;s=TensionLineType.Utilization" DataType="i=11">
    <DisplayName>FaultTime</DisplayName>
    <Description>Time with InputLost, WebBreak or SurfaceTemperatureExceeded active.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.FaultTime.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.FaultTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.FaultTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Utilization.FaultTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.FaultTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5457219</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>s</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>second</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.FaultTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Utilization.FaultTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.FaultTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>10000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.Ratio" BrowseName="1:Ratio" ParentNodeId="ns=1;s=TensionLineType.Utilization" DataType="i=11">
    <DisplayName>Ratio</DisplayName>
    <Description>Run time as a share of run, idle and fault time.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.Ratio.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.Ratio.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.Ratio.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Utilization.Ratio" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.Ratio</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.Ratio.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Utilization.Ratio" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.Ratio</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.SlipEnergy" BrowseName="1:SlipEnergy" ParentNodeId="ns=1;s=TensionLineType.Utilization" DataType="i=11">
    <DisplayName>SlipEnergy</DisplayName>
    <Description>Energy that the line's stations have turned into heat.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.SlipEnergy.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.SlipEnergy.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.SlipEnergy.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Utilization.SlipEnergy" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.SlipEnergy</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4937544</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>kWh</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>kilowatt hour</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.SlipEnergy.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Utilization.SlipEnergy" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.SlipEnergy</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.EnergySaved" BrowseName="1:EnergySaved" ParentNodeId="ns=1;s=TensionLineType.Utilization" DataType="i=11">
    <DisplayName>EnergySaved</DisplayName>
    <Description>Slip energy that constant slip has saved against a fixed input speed.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.EnergySaved.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.EnergySaved.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.EnergySaved.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Utilization.EnergySaved" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.EnergySaved</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4937544</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>kWh</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>kilowatt hour</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.EnergySaved.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Utilization.EnergySaved" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.EnergySaved</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.TotalLength" BrowseName="1:TotalLength" ParentNodeId="ns=1;s=TensionLineType.Utilization" DataType="i=11">
    <DisplayName>TotalLength</DisplayName>
    <Description>Web that has passed the last running station.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.TotalLength.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.Utilization.TotalLength.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.TotalLength.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=TensionLineType.Utilization.TotalLength" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.TotalLength</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5067858</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>m</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>metre</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.TotalLength.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=TensionLineType.Utilization.TotalLength" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.Utilization.TotalLength</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1000000000000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Utilization.RollCount" BrowseName="1:RollCount" ParentNodeId="ns=1;s=TensionLineType.Utilization" DataType="i=7">
    <DisplayName>RollCount</DisplayName>
    <Description>Rolls that the line's winders have finished.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType.Utilization</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Loops" BrowseName="1:Loops" ParentNodeId="ns=1;s=TensionLineType" DataType="i=12" ValueRank="1">
    <DisplayName>Loops</DisplayName>
    <Description>The names of its loops, as the configuration lists them.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.Product" BrowseName="1:Product" ParentNodeId="ns=1;s=TensionLineType" DataType="i=12">
    <DisplayName>Product</DisplayName>
    <Description>The product that was last loaded.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TensionLineType.JobId" BrowseName="1:JobId" ParentNodeId="ns=1;s=TensionLineType" DataType="i=12">
    <DisplayName>JobId</DisplayName>
    <Description>The id of the job that runs; empty for none.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLineType.SaveProduct" BrowseName="1:SaveProduct" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>SaveProduct</DisplayName>
    <Description>Saves the settings of all the line's loops under a name.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.SaveProduct.InputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLineType.SaveProduct.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLineType.SaveProduct" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.SaveProduct</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Name</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The product</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLineType.LoadProduct" BrowseName="1:LoadProduct" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>LoadProduct</DisplayName>
    <Description>Gives all the line's loops the settings of a product in one scan, or changes nothing.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.LoadProduct.InputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLineType.LoadProduct.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLineType.LoadProduct" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.LoadProduct</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Name</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The product</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLineType.DeleteProduct" BrowseName="1:DeleteProduct" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>DeleteProduct</DisplayName>
    <Description>Deletes one of the line's products.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.DeleteProduct.InputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLineType.DeleteProduct.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLineType.DeleteProduct" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.DeleteProduct</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Name</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The product</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLineType.StartJob" BrowseName="1:StartJob" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>StartJob</DisplayName>
    <Description>Ends the job that runs and starts another. If its product cannot be loaded, nothing changes.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.StartJob.InputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLineType.StartJob.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=TensionLineType.StartJob" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.StartJob</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>JobId</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Any text, for the job's record</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Product</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The product to load; empty to keep the settings</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=TensionLineType.EndJob" BrowseName="1:EndJob" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>EndJob</DisplayName>
    <Description>Ends the job that runs, and stores its record.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;s=TensionLineType.ListProducts" BrowseName="1:ListProducts" ParentNodeId="ns=1;s=TensionLineType">
    <DisplayName>ListProducts</DisplayName>
    <Description>The names of the line's products.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLineType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TensionLineType.ListProducts.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=TensionLineType.ListProducts.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=TensionLineType.ListProducts" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TensionLineType.ListProducts</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Names</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>In alphabetical order</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=SharedDriveType" BrowseName="1:SharedDriveType">
    <DisplayName>SharedDriveType</DisplayName>
    <Description>One inverter that turns the clutches of several loops.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=58</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SharedDriveType.Inputs</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SharedDriveType.Outputs</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SharedDriveType.Loops</Reference>
    </References>
  </UAObjectType>
  <UAObject NodeId="ns=1;s=SharedDriveType.Inputs" BrowseName="1:Inputs" ParentNodeId="ns=1;s=SharedDriveType">
    <DisplayName>Inputs</DisplayName>
    <Description>What the PLC supplies.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SharedDriveType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SharedDriveType.Inputs.MotorSpeed</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Inputs.MotorSpeed" BrowseName="1:MotorSpeed" ParentNodeId="ns=1;s=SharedDriveType.Inputs" DataType="i=11" AccessLevel="3">
    <DisplayName>MotorSpeed</DisplayName>
    <Description>Actual speed of the motor; while supplied, slip and heat are computed from it.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SharedDriveType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SharedDriveType.Inputs.MotorSpeed.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SharedDriveType.Inputs.MotorSpeed.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Inputs.MotorSpeed.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=SharedDriveType.Inputs.MotorSpeed" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SharedDriveType.Inputs.MotorSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5394509</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>r/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>revolutions per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Inputs.MotorSpeed.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=SharedDriveType.Inputs.MotorSpeed" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SharedDriveType.Inputs.MotorSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-20000</uax:Low>
            <uax:High>20000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=SharedDriveType.Outputs" BrowseName="1:Outputs" ParentNodeId="ns=1;s=SharedDriveType">
    <DisplayName>Outputs</DisplayName>
    <Description>The results of the last scan.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SharedDriveType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SharedDriveType.Outputs.InverterSpeed</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SharedDriveType.Outputs.InverterFrequency</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Outputs.InverterSpeed" BrowseName="1:InverterSpeed" ParentNodeId="ns=1;s=SharedDriveType.Outputs" DataType="i=11">
    <DisplayName>InverterSpeed</DisplayName>
    <Description>The highest motor speed that an enabled loop of the drive needs.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SharedDriveType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SharedDriveType.Outputs.InverterSpeed.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SharedDriveType.Outputs.InverterSpeed.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Outputs.InverterSpeed.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=SharedDriveType.Outputs.InverterSpeed" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SharedDriveType.Outputs.InverterSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>5394509</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>r/min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>revolutions per minute</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Outputs.InverterSpeed.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=SharedDriveType.Outputs.InverterSpeed" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SharedDriveType.Outputs.InverterSpeed</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>20000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Outputs.InverterFrequency" BrowseName="1:InverterFrequency" ParentNodeId="ns=1;s=SharedDriveType.Outputs" DataType="i=11">
    <DisplayName>InverterFrequency</DisplayName>
    <Description>Inverter frequency for that speed.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SharedDriveType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=17570</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SharedDriveType.Outputs.InverterFrequency.EngineeringUnits</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SharedDriveType.Outputs.InverterFrequency.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Outputs.InverterFrequency.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=SharedDriveType.Outputs.InverterFrequency" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SharedDriveType.Outputs.InverterFrequency</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4740186</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>Hz</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>hertz</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Outputs.InverterFrequency.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=SharedDriveType.Outputs.InverterFrequency" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SharedDriveType.Outputs.InverterFrequency</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SharedDriveType.Loops" BrowseName="1:Loops" ParentNodeId="ns=1;s=SharedDriveType" DataType="i=12" ValueRank="1">
    <DisplayName>Loops</DisplayName>
    <Description>The names of its loops, as the configuration lists them.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SharedDriveType</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=TurretType" BrowseName="1:TurretType">
    <DisplayName>TurretType</DisplayName>
    <Description>Two reels, of which one has the web.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=58</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TurretType.Inputs</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TurretType.Outputs</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TurretType.Loops</Reference>
    </References>
  </UAObjectType>
  <UAObject NodeId="ns=1;s=TurretType.Inputs" BrowseName="1:Inputs" ParentNodeId="ns=1;s=TurretType">
    <DisplayName>Inputs</DisplayName>
    <Description>What the PLC supplies.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TurretType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TurretType.Inputs.Prepare</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TurretType.Inputs.Cut</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TurretType.Inputs.Prepare" BrowseName="1:Prepare" ParentNodeId="ns=1;s=TurretType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>Prepare</DisplayName>
    <Description>True to bring the spare reel up to speed, and while the turret turns.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TurretType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TurretType.Inputs.Cut" BrowseName="1:Cut" ParentNodeId="ns=1;s=TurretType.Inputs" DataType="i=1" AccessLevel="3">
    <DisplayName>Cut</DisplayName>
    <Description>A rising edge hands the web to the spare reel.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TurretType.Inputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=TurretType.Outputs" BrowseName="1:Outputs" ParentNodeId="ns=1;s=TurretType">
    <DisplayName>Outputs</DisplayName>
    <Description>The results of the last scan.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TurretType</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TurretType.Outputs.ActiveReel</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TurretType.Outputs.Phase</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TurretType.Outputs.StatusWord</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=TurretType.Outputs.ActiveReel" BrowseName="1:ActiveReel" ParentNodeId="ns=1;s=TurretType.Outputs" DataType="i=7">
    <DisplayName>ActiveReel</DisplayName>
    <Description>The reel that has the web: 0 or 1.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TurretType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TurretType.Outputs.Phase" BrowseName="1:Phase" ParentNodeId="ns=1;s=TurretType.Outputs" DataType="ns=1;s=TurretPhase">
    <DisplayName>Phase</DisplayName>
    <Description>How far a roll change is.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TurretType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TurretType.Outputs.StatusWord" BrowseName="1:StatusWord" ParentNodeId="ns=1;s=TurretType.Outputs" DataType="i=7">
    <DisplayName>StatusWord</DisplayName>
    <Description>Bit 1: Prepared, so the cut may be made. Bit 2: Cut is done.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TurretType.Outputs</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=TurretType.Loops" BrowseName="1:Loops" ParentNodeId="ns=1;s=TurretType" DataType="i=12" ValueRank="1">
    <DisplayName>Loops</DisplayName>
    <Description>The names of its loops, as the configuration lists them.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TurretType</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=SizingType" BrowseName="1:SizingType">
    <DisplayName>SizingType</DisplayName>
    <Description>Sums for choosing a clutch or a brake.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=58</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SizingType.ComputeExcitation</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SizingType.CheckSelection</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SizingType.Recommend</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SizingType.CheckOnOffDuty</Reference>
      <Reference ReferenceType="i=47">ns=1;s=SizingType.SelectMotor</Reference>
    </References>
  </UAObjectType>
  <UAMethod NodeId="ns=1;s=SizingType.ComputeExcitation" BrowseName="1:ComputeExcitation" ParentNodeId="ns=1;s=SizingType">
    <DisplayName>ComputeExcitation</DisplayName>
    <Description>The steady excitation of a model for a torque.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SizingType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.ComputeExcitation.InputArguments</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.ComputeExcitation.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=SizingType.ComputeExcitation.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=SizingType.ComputeExcitation" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.ComputeExcitation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Model</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>From the catalogue, in any letter case</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Torque</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N·m</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SizingType.ComputeExcitation.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=SizingType.ComputeExcitation" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.ComputeExcitation</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Current</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>A</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Voltage</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>V, with the coil at 75 °C</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>InRange</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=1</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The torque is in the controllable range</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Estimated</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=1</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The result rests on an estimated rating</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=SizingType.CheckSelection" BrowseName="1:CheckSelection" ParentNodeId="ns=1;s=SizingType">
    <DisplayName>CheckSelection</DisplayName>
    <Description>Whether a model can run a tension duty over the whole roll.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SizingType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.CheckSelection.InputArguments</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.CheckSelection.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=SizingType.CheckSelection.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=SizingType.CheckSelection" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.CheckSelection</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Model</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>From the catalogue, in any letter case</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Application</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>unwinder, reverseUnwinder, winder or fixedSpeedWinder</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Cooling</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>natural, forcedAir, blower, thermoblock, heatPipe or water</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TensionMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TensionMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>DiameterMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>mm</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>DiameterMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>mm</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>LineSpeedMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>m/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>LineSpeedMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>m/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>GearRatio</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Device turns per reel turn</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Slip</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min; for a reverse unwinder, its input speed</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TaperAmount</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>%, linear</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>AmbientTemperature</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>°C</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SizingType.CheckSelection.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=SizingType.CheckSelection" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.CheckSelection</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Verdict</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Pass, Fail or Unverified</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TorqueMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N·m</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TorqueMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N·m</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>SpeedMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min of the device's output shaft</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>SpeedMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min of the device's output shaft</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>HeatMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>W, at the worst point of the roll</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>HeatAllowed</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>W, where the margin is least; 0 if there is no rating</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Findings</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Each limit that is broken or unverified, a line each</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=SizingType.Recommend" BrowseName="1:Recommend" ParentNodeId="ns=1;s=SizingType">
    <DisplayName>Recommend</DisplayName>
    <Description>The simplest and smallest model that fits a tension duty. With GearRatio 0 it chooses the ratio too.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SizingType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.Recommend.InputArguments</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.Recommend.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=SizingType.Recommend.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=SizingType.Recommend" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.Recommend</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Application</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>unwinder, reverseUnwinder, winder or fixedSpeedWinder</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Cooling</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Empty for any</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TensionMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TensionMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>DiameterMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>mm</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>DiameterMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>mm</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>LineSpeedMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>m/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>LineSpeedMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>m/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>GearRatio</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Device turns per reel turn</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Slip</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min; for a reverse unwinder, its input speed</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>TaperAmount</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>%, linear</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>AmbientTemperature</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>°C</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SizingType.Recommend.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=SizingType.Recommend" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.Recommend</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Verdict</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Pass, Fail or Unverified</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Model</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Empty if none fits</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Cooling</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Of that model</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>GearRatio</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>For that model</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Findings</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>All that fit, best first, and what would help; a line each</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=SizingType.CheckOnOffDuty" BrowseName="1:CheckOnOffDuty" ParentNodeId="ns=1;s=SizingType">
    <DisplayName>CheckOnOffDuty</DisplayName>
    <Description>Whether a model can start, stop or reverse a load so often. All is referred to its shaft.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SizingType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.CheckOnOffDuty.InputArguments</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.CheckOnOffDuty.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=SizingType.CheckOnOffDuty.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=SizingType.CheckOnOffDuty" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.CheckOnOffDuty</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Model</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>From the catalogue, in any letter case</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Operation</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>start, stop or reverse</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Speed</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Inertia</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>kg·m² of the load</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>LoadTorque</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N·m, positive if it resists the motion</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Time</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>s of slip to size for; 0 for no demand</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Frequency</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Operations a minute; 0 for no demand</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SizingType.CheckOnOffDuty.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=SizingType.CheckOnOffDuty" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.CheckOnOffDuty</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Verdict</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Pass, Fail or Unverified</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>RequiredTorque</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N·m</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>SlipTime</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>s</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Energy</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>J for one operation</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>EnergyRate</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>W</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Operations</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Until the air gap needs adjusting</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Findings</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Each limit that is broken or unverified, a line each</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=SizingType.SelectMotor" BrowseName="1:SelectMotor" ParentNodeId="ns=1;s=SizingType">
    <DisplayName>SelectMotor</DisplayName>
    <Description>The motor behind a winding clutch. Equal input speeds mean a fixed speed; a range means an inverter.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=SizingType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.SelectMotor.InputArguments</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SizingType.SelectMotor.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=SizingType.SelectMotor.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=SizingType.SelectMotor" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.SelectMotor</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Torque</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>N·m, the greatest</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>InputSpeedMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min of the clutch</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>InputSpeedMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min of the clutch</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>RatedSpeed</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min of the motor</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>RatedFrequency</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Hz</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=SizingType.SelectMotor.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=SizingType.SelectMotor" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SizingType.SelectMotor</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Verdict</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Pass, Fail or Unverified</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>MotorPower</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>kW</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>MotorRatio</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Motor turns per clutch input turn</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>MotorLoad</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>% of its rated torque</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>MotorSpeedMin</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>MotorSpeedMax</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=11</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>r/min</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Findings</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>Each limit that is broken or unverified, a line each</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=RecipesType" BrowseName="1:RecipesType">
    <DisplayName>RecipesType</DisplayName>
    <Description>The saved sets of settings.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=58</Reference>
      <Reference ReferenceType="i=47">ns=1;s=RecipesType.List</Reference>
      <Reference ReferenceType="i=47">ns=1;s=RecipesType.Delete</Reference>
    </References>
  </UAObjectType>
  <UAMethod NodeId="ns=1;s=RecipesType.List" BrowseName="1:List" ParentNodeId="ns=1;s=RecipesType">
    <DisplayName>List</DisplayName>
    <Description>The names of the recipes.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=RecipesType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RecipesType.List.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=RecipesType.List.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=RecipesType.List" DataType="i=296" ValueRank="1">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RecipesType.List</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Names</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>In alphabetical order</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=RecipesType.Delete" BrowseName="1:Delete" ParentNodeId="ns=1;s=RecipesType">
    <DisplayName>Delete</DisplayName>
    <Description>Deletes a recipe.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=RecipesType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RecipesType.Delete.InputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=RecipesType.Delete.InputArguments" BrowseName="InputArguments" ParentNodeId="ns=1;s=RecipesType.Delete" DataType="i=296" ValueRank="1">
    <DisplayName>InputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RecipesType.Delete</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Name</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>-1</uax:ValueRank>
              <uax:ArrayDimensions />
              <uax:Description>
                <uax:Text>The recipe</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=TaperProfile" BrowseName="1:TaperProfile">
    <DisplayName>TaperProfile</DisplayName>
    <Description>The values of Settings.TaperProfile.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=29</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TaperProfile.EnumStrings</Reference>
    </References>
    <Definition Name="1:TaperProfile">
      <Field Name="None" Value="0" />
      <Field Name="Linear" Value="1" />
      <Field Name="Hyperbolic" Value="2" />
      <Field Name="Table" Value="3" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=TaperProfile.EnumStrings" BrowseName="EnumStrings" ParentNodeId="ns=1;s=TaperProfile" DataType="i=21" ValueRank="1">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TaperProfile</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText>
          <uax:Text>None</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Linear</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Hyperbolic</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Table</uax:Text>
        </uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=ControlMode" BrowseName="1:ControlMode">
    <DisplayName>ControlMode</DisplayName>
    <Description>The values of Settings.ControlMode.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=29</Reference>
      <Reference ReferenceType="i=46">ns=1;s=ControlMode.EnumStrings</Reference>
    </References>
    <Definition Name="1:ControlMode">
      <Field Name="Auto" Value="0" />
      <Field Name="OpenLoop" Value="1" />
      <Field Name="Basic" Value="2" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=ControlMode.EnumStrings" BrowseName="EnumStrings" ParentNodeId="ns=1;s=ControlMode" DataType="i=21" ValueRank="1">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=ControlMode</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText>
          <uax:Text>Auto</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>OpenLoop</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Basic</uax:Text>
        </uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=StationState" BrowseName="1:StationState">
    <DisplayName>StationState</DisplayName>
    <Description>The values of Outputs.State.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=29</Reference>
      <Reference ReferenceType="i=46">ns=1;s=StationState.EnumStrings</Reference>
    </References>
    <Definition Name="1:StationState">
      <Field Name="Waiting" Value="0" />
      <Field Name="Idle" Value="1" />
      <Field Name="Stall" Value="2" />
      <Field Name="Running" Value="3" />
      <Field Name="Holding" Value="4" />
      <Field Name="RunningIn" Value="5" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=StationState.EnumStrings" BrowseName="EnumStrings" ParentNodeId="ns=1;s=StationState" DataType="i=21" ValueRank="1">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=StationState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText>
          <uax:Text>Waiting</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Idle</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Stall</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Running</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Holding</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>RunningIn</uax:Text>
        </uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=RollState" BrowseName="1:RollState">
    <DisplayName>RollState</DisplayName>
    <Description>The values of Diagnostics.RollState.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=29</Reference>
      <Reference ReferenceType="i=46">ns=1;s=RollState.EnumStrings</Reference>
    </References>
    <Definition Name="1:RollState">
      <Field Name="Unknown" Value="0" />
      <Field Name="Declared" Value="1" />
      <Field Name="Verified" Value="2" />
      <Field Name="Broken" Value="3" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=RollState.EnumStrings" BrowseName="EnumStrings" ParentNodeId="ns=1;s=RollState" DataType="i=21" ValueRank="1">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=RollState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText>
          <uax:Text>Unknown</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Declared</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Verified</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Broken</uax:Text>
        </uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=SensorState" BrowseName="1:SensorState">
    <DisplayName>SensorState</DisplayName>
    <Description>The values of Diagnostics.LineSpeedState.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=29</Reference>
      <Reference ReferenceType="i=46">ns=1;s=SensorState.EnumStrings</Reference>
    </References>
    <Definition Name="1:SensorState">
      <Field Name="Good" Value="0" />
      <Field Name="Unused" Value="1" />
      <Field Name="Suspect" Value="2" />
      <Field Name="Missing" Value="3" />
      <Field Name="Impossible" Value="4" />
      <Field Name="Jumped" Value="5" />
      <Field Name="Frozen" Value="6" />
      <Field Name="Disagrees" Value="7" />
      <Field Name="DisagreesWithNewRoll" Value="8" />
      <Field Name="NoResponse" Value="9" />
      <Field Name="OffZero" Value="10" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=SensorState.EnumStrings" BrowseName="EnumStrings" ParentNodeId="ns=1;s=SensorState" DataType="i=21" ValueRank="1">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=SensorState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText>
          <uax:Text>Good</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Unused</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Suspect</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Missing</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Impossible</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Jumped</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Frozen</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Disagrees</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>DisagreesWithNewRoll</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>NoResponse</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>OffZero</uax:Text>
        </uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=TurretPhase" BrowseName="1:TurretPhase">
    <DisplayName>TurretPhase</DisplayName>
    <Description>The values of Outputs.Phase.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=29</Reference>
      <Reference ReferenceType="i=46">ns=1;s=TurretPhase.EnumStrings</Reference>
    </References>
    <Definition Name="1:TurretPhase">
      <Field Name="Normal" Value="0" />
      <Field Name="Preparing" Value="1" />
      <Field Name="Prepared" Value="2" />
      <Field Name="Transferring" Value="3" />
      <Field Name="Braking" Value="4" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=TurretPhase.EnumStrings" BrowseName="EnumStrings" ParentNodeId="ns=1;s=TurretPhase" DataType="i=21" ValueRank="1">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=TurretPhase</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText>
          <uax:Text>Normal</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Preparing</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Prepared</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Transferring</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Braking</uax:Text>
        </uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=LinkState" BrowseName="1:LinkState">
    <DisplayName>LinkState</DisplayName>
    <Description>The values of a link's State.</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=29</Reference>
      <Reference ReferenceType="i=46">ns=1;s=LinkState.EnumStrings</Reference>
    </References>
    <Definition Name="1:LinkState">
      <Field Name="Connecting" Value="0" />
      <Field Name="Connected" Value="1" />
      <Field Name="Degraded" Value="2" />
      <Field Name="Disconnected" Value="3" />
      <Field Name="Listening" Value="4" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=LinkState.EnumStrings" BrowseName="EnumStrings" ParentNodeId="ns=1;s=LinkState" DataType="i=21" ValueRank="1">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=LinkState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText>
          <uax:Text>Connecting</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Connected</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Degraded</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Disconnected</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>Listening</uax:Text>
        </uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>
</UANodeSet>
