case 24.008 4.2.4.2.2 After a failure, a new cell starts the attach only in cases b and #48

variant failure
variant cause-48
variant cause-17
use gmm-cells
use gprs-attaching on A
if cause-48
    send ATTACH-REJECT cause=48
else if cause-17
    send ATTACH-REJECT cause=17
end
release failure
cells A=suitable A2=serving
if cause-17
    expect ATTACH-REQUEST on A2 after 15s
else
    expect ATTACH-REQUEST on A2
end
