case 23.122 4.4.3.1.2 In manual mode the next try is given only if there will be one

cell V eutran plmn=002-02 tac=1 serving
cell W eutran plmn=002-02 tac=2
power on
expect ATTACH-REQUEST
user select-manually 002-02
1 send ATTACH-REJECT cause=15 plain
release
# T3247 will allow the area again.
check eps-status=denied eps-next-try=30min..1h
cells V=off
check eps-reason=no-cell eps-next-try=none
cells W=serving
expect ATTACH-REQUEST on W
use secure
send ATTACH-REJECT cause=11
release
# No timer will allow the PLMN.
check T3247=running eps-status=denied eps-next-try=none
silence 2d
