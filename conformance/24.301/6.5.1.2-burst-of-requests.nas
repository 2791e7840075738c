case 24.301 6.5.1.2 Ten connections that are asked for in idle mode are all requested, in order
variant answered
variant unanswered

use registered on A
user connect number1.example.org login=chap:somebody@example.org:a-long-password
expect SERVICE-REQUEST
for n in 2..10
    user connect number$n.example.org login=pap:somebody@example.org:secret
end
bearers
expect PDN-CONNECTIVITY-REQUEST apn=number1.example.org
# One at a time, until four are left.
for n in 2..7
    if answered
        send PDN-CONNECTIVITY-REJECT cause=31
        expect PDN-CONNECTIVITY-REQUEST apn=number$n.example.org
    else
        expect PDN-CONNECTIVITY-REQUEST after 100ms apn=number$n.example.org
    end
end
for n in 8..10
    expect PDN-CONNECTIVITY-REQUEST apn=number$n.example.org
end
if unanswered
    for n in 1..10
        expect PDN-CONNECTIVITY-REQUEST within 8s apn=number$n.example.org
    end
end
observe no notice not-sent
