case 24.008 6.1.3.1.1 Eleven contexts that are asked for in idle mode are all requested

cell A utran rai=RAI-1
use gprs-registered on A
user connect first.example.org login=chap:somebody@example.org:a-long-password
expect SERVICE-REQUEST
for n in 2..11
    user connect number$n.example.org login=pap:somebody@example.org:secret
end
integrity ps
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=first.example.org
for n in 2..11
    expect ACTIVATE-PDP-CONTEXT-REQUEST within 100ms apn=number$n.example.org
end
observe no notice not-sent
