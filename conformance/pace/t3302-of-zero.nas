case 24.008 4.7.3.1.5 With T3302 at zero, the attach is not repeated without end

cell A geran rai=RAI-1
use gprs-attaching on A
repeat 7
    send ATTACH-REJECT cause=111 t3302=0x00
    expect ATTACH-REQUEST
end
send ATTACH-REJECT cause=111 t3302=0x00
expect ATTACH-REQUEST after 10s
