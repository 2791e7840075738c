case 24.301 5.5.1.2.6 With T3402 at zero, the attach is not repeated without end

use attaching on A
for n in 1..8
    use secure
    send ATTACH-REJECT cause=111 t3402=0x00
    if $n=8
        expect ATTACH-REQUEST after 10s
    else
        expect ATTACH-REQUEST
    end
end
