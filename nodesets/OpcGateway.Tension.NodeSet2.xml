<?xml version="1.0" encoding="utf-8"?>
<!-- Generated from the server's own declarations. Do not edit. -->
<UANodeSet xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd" xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd">
  <NamespaceUris>
    <Uri>urn:opcgateway:tension</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:opcgateway:tension" Version="1.0">
      <RequiredModel ModelUri="http://opcfoundation.org/UA/" Version="1.04" />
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
      <Reference ReferenceType="i=41" IsForward="false">ns=1;s=TensionLoopType</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;s=RollFinishedEventType.RollId" BrowseName="1:RollId" ParentNodeId="ns=1;s=RollFinishedEventType" DataType="i=12">
    <DisplayName>RollId</DisplayName>
    <Description>What NewRoll called it; empty if the scan found the roll by itself.</Description>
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
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.RollId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Estimates</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.ComputeExcitation</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.CheckSelection</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.NewRoll</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.Exchange</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.RecordPowderChange</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.StartRunningIn</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.StopRunningIn</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.SaveRecipe</Reference>
      <Reference ReferenceType="i=47">ns=1;s=TensionLoopType.LoadRecipe</Reference>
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
    <Description>Share of the target tension that is held while Run is on and the line stands.</Description>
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
    <Description>True while the setpoints come from live inputs.</Description>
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
    <Description>Torque that the powder has lost, as load-cell feedback shows it.</Description>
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
  <UAVariable NodeId="ns=1;s=TensionLoopType.RollId" BrowseName="1:RollId" ParentNodeId="ns=1;s=TensionLoopType" DataType="i=12">
    <DisplayName>RollId</DisplayName>
    <Description>What NewRoll called the present roll.</Description>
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
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.DissipationExceeded" BrowseName="1:DissipationExceeded" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>DissipationExceeded</DisplayName>
    <Description>Slip heat is over the allowance for this speed, cooling and ambient.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.SurfaceTemperatureExceeded" BrowseName="1:SurfaceTemperatureExceeded" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>SurfaceTemperatureExceeded</DisplayName>
    <Description>The surface is over its limit, or the thermal switch has tripped.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.InputLost" BrowseName="1:InputLost" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>InputLost</DisplayName>
    <Description>The PLC has stopped writing, and the setpoints hold their last values.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.OverheatPredicted" BrowseName="1:OverheatPredicted" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>OverheatPredicted</DisplayName>
    <Description>The surface will reach its limit within five minutes.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.TorqueAboveRating" BrowseName="1:TorqueAboveRating" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>TorqueAboveRating</DisplayName>
    <Description>The torque asked for is more than the device may give.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.TorqueBelowRange" BrowseName="1:TorqueBelowRange" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>TorqueBelowRange</DisplayName>
    <Description>The torque asked for is less than the device can control.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.SlipTooLow" BrowseName="1:SlipTooLow" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>SlipTooLow</DisplayName>
    <Description>The slip is too low for a steady torque.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.Overspeed" BrowseName="1:Overspeed" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>Overspeed</DisplayName>
    <Description>A shaft of the device is, or would have to be, over its speed limit.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.WebBreak" BrowseName="1:WebBreak" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>WebBreak</DisplayName>
    <Description>The reel no longer follows the line.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.TensionDeviation" BrowseName="1:TensionDeviation" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>TensionDeviation</DisplayName>
    <Description>The measured tension is more than 10 % off its target.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.SensorFault" BrowseName="1:SensorFault" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>SensorFault</DisplayName>
    <Description>An input is implausible or has been withdrawn.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.RollEnd" BrowseName="1:RollEnd" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>RollEnd</DisplayName>
    <Description>The roll is nearly full or nearly empty.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.PowderWorn" BrowseName="1:PowderWorn" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>PowderWorn</DisplayName>
    <Description>The powder's life is used up.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=TensionLoopType.Alarms.ScanOverrun" BrowseName="1:ScanOverrun" ParentNodeId="ns=1;s=TensionLoopType.Alarms">
    <DisplayName>ScanOverrun</DisplayName>
    <Description>Scans miss their deadline.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=TensionLoopType.Alarms</Reference>
      <Reference ReferenceType="i=40">i=2915</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAObject>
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
                <uax:Text>natural, forcedAir, blower, thermoblock or heatPipe</uax:Text>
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
    <Description>The smallest model that fits a tension duty. With GearRatio 0 it chooses the ratio too.</Description>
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
