case 24.301 6.5.4.5 a After five unanswered requests a bearer is released locally

use registered-and-connected on A
use dedicated-bearer
user release-bearer 7
expect BEARER-RESOURCE-MODIFICATION-REQUEST pti=>first
repeat 4
    expect BEARER-RESOURCE-MODIFICATION-REQUEST after 8s pti=@first
end
expect TRACKING-AREA-UPDATE-REQUEST after 8s eps-bearer-context-status=5
