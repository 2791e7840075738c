case 24.301 6.5.1.4.2 T3396 from an ATTACH REJECT holds back the next attach

variant protected wait=5min
variant plain wait=10min..30min

use attaching on A
if protected
    use secure
end
1 send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=5min
release
check T3396=$wait eps-reason=back-off:t3396 eps-next-try=$wait
expect ATTACH-REQUEST after $wait from 1
