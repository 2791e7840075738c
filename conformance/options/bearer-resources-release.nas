case 24.301 6.5.4.2 Only a UE that asks for bearer resources asks for the release of a dedicated bearer

use registered-and-connected
use dedicated-bearer
user release-bearer 7
if built bearer-resources
    expect BEARER-RESOURCE-MODIFICATION-REQUEST cause=36
else
    observe refused not-supported
    silence
    check bearers=5,7
end
