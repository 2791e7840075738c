case 24.301 annex C A torn record, or another subscriber's, is not used
variant torn
variant foreign

usim files=no
use switched-off on A
power cut
if torn
    power on record-torn
    observe notice stored-state-refused
    expect ATTACH-REQUEST header=plain identity=IMSI-1 ksi=none
else
    usim new imsi=IMSI-2 files=no
    power on
    observe notice stored-state-refused
    expect ATTACH-REQUEST header=plain identity=IMSI-2 ksi=none
end
