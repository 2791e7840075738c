case 24.301 6.5.1.5 a A request that runs out of tries is refused for what stopped the last one

variant no-cell
variant congestion
variant status
use registered-and-connected
user connect ims
1 expect PDN-CONNECTIVITY-REQUEST pti=>first
if no-cell
    cells A=off
    observe refused connect no-cell after 40s from 1
else if congestion
    release
    expect SERVICE-REQUEST after 8s
    send SERVICE-REJECT cause=22 t3346=10min
    release
    observe refused connect back-off t3346 after 40s from 1
else
    repeat 4
        expect PDN-CONNECTIVITY-REQUEST after 8s
    end
    send ESM-STATUS ebi=0 pti=@first cause=96
    observe refused connect session-rejected 96 after 8s
end
