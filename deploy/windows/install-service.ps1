#Requires -RunAsAdministrator
<#
.SYNOPSIS
Registers the gateway as the Windows service OpcGateway, and starts it.
.PARAMETER Program
The opcgateway.exe of a win-x64 build, in a folder that only administrators can write.
.PARAMETER Folder
Holds gateway.yaml, which is written if it is missing, and by default the data and the certificates.
#>
param(
    [string] $Program = "$env:ProgramFiles\OpcGateway\opcgateway.exe",
    [string] $Folder = "$env:ProgramData\OpcGateway"
)
$ErrorActionPreference = 'Stop'

# PowerShell does not stop by itself when a program fails.
function Assert-Succeeded([string] $Step) {
    if ($LASTEXITCODE -ne 0) { throw "$Step failed with exit code $LASTEXITCODE." }
}

$Program = (Resolve-Path $Program).Path
$Folder = (New-Item -ItemType Directory -Force $Folder).FullName
$config = Join-Path $Folder 'gateway.yaml'

# Any user may add files below ProgramData, and so could have a certificate trusted. These are SYSTEM and Administrators.
icacls $Folder /inheritance:r /grant:r '*S-1-5-18:(OI)(CI)F' '*S-1-5-32-544:(OI)(CI)F' | Out-Null
Assert-Succeeded 'Restricting the folder'

if (-not (Test-Path $config)) {
    & $Program init --config $config
    Assert-Succeeded 'Writing the configuration'
}
& $Program validate --config $config
Assert-Succeeded 'Checking the configuration'

New-Service -Name OpcGateway -Description 'Web-tension gateway' -StartupType Automatic `
    -BinaryPathName "`"$Program`" run --config `"$config`"" | Out-Null
sc.exe failure OpcGateway reset= 86400 actions= restart/1000/restart/1000/restart/10000 | Out-Null
Assert-Succeeded 'Setting the restart after a crash'
sc.exe failureflag OpcGateway 1 | Out-Null
Assert-Succeeded 'Setting the restart after a failure'
Start-Service OpcGateway
