case 24.301 5.5.1.2.6 When two visited networks both fail, T3402 runs before either is tried again

define five-failures
    param cell
    repeat 5
        expect ATTACH-REQUEST on $cell within 10s
        send ATTACH-REJECT cause=17
        release
    end
end

cells G=serving I=suitable
power on
use five-failures on G
use five-failures on I
check eps-reason=back-off:t3402
silence 719s
wait 1s
use five-failures on I
expect ATTACH-REQUEST on G
