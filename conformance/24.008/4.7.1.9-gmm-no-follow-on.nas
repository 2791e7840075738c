case 24.008 4.7.1.9 After "no follow-on proceed", a request waits for a new connection

variant released
variant bearers-up
use gmm-cells
use gprs-registered-and-connected on A attach-result=gprs-only,no-follow-on-proceed
check T3340=10s
user connect internet
if released
    expect SERVICE-REQUEST after 10s service-type=signalling establishment!=none
else
    bearers
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    check T3340=stopped
end
