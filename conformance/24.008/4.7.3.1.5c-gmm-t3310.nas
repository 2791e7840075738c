case 24.008 4.7.3.1.5 c An unanswered attach is repeated four times

vary rat in utran geran
use gmm-cells rat=$rat
use gprs-attaching on A
repeat 4
    expect ATTACH-REQUEST after 15s
end
if $rat=utran
    observe release ps after 15s
end
expect ATTACH-REQUEST after 30s from last
