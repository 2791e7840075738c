case 24.301 6.5.1.5 Session requests that are never delivered are left to their timers after eight

use registered-and-connected on A
for n in 1..4
    user connect number$n
    expect PDN-CONNECTIVITY-REQUEST
end
repeat 2
    undelivered
    repeat 4
        expect PDN-CONNECTIVITY-REQUEST
    end
end
undelivered
silence 7s
