case 24.008 4.7.5 An update resumes GPRS when the network did not, after a call on GERAN

ue mode=cs-ps
cell A geran rai=RAI-1
use gprs-registered on A
use cs-call
release cs
silence

unresumed
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating old-rai=RAI-1
