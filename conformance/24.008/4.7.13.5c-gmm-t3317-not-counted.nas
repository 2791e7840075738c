case 24.008 4.7.13.5 c With an emergency bearer or AC11-15, unanswered requests are not counted

variant emergency
variant high-priority
use gmm-cells
if high-priority
    usim access-classes=11
end
use gprs-registered-and-connected on A
if emergency
    user connect emergency=yes
    expect ACTIVATE-PDP-CONTEXT-REQUEST request-type=emergency
    send ACTIVATE-PDP-CONTEXT-ACCEPT
end
release
repeat 6
    user data
    expect SERVICE-REQUEST
    observe release ps after 15s
    check T3325=stopped
end
