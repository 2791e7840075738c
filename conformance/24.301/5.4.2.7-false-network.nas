case 24.301 5.4.2.7 f After three failures, or silence after one, the cell is barred (D12)

variant three-failures
variant t3418 fault=bad-mac length=20s
variant t3420 fault=stale-sqn length=15s

cells B=suitable
use attaching
if three-failures
    for fault in bad-mac stale-sqn non-eps
        send AUTHENTICATION-REQUEST challenge=$fault
        expect AUTHENTICATION-FAILURE
    end
    observe release
else
    send AUTHENTICATION-REQUEST challenge=$fault
    expect AUTHENTICATION-FAILURE
    observe release after $length
end
observe bar-cell
expect ATTACH-REQUEST on B within 25s
