case 24.301 6.5.1.2 Ten connections that are asked for in idle mode are all requested

use registered on A
user connect first.example.org login=chap:somebody@example.org:a-long-password
expect SERVICE-REQUEST
for n in 2..10
    user connect number$n.example.org login=pap:somebody@example.org:secret
end
bearers
expect PDN-CONNECTIVITY-REQUEST apn=first.example.org
for n in 2..10
    expect PDN-CONNECTIVITY-REQUEST apn=number$n.example.org
end
observe no notice not-sent
# Their timers expire at one instant too.
wait 8s
repeat 10
    expect PDN-CONNECTIVITY-REQUEST
end
