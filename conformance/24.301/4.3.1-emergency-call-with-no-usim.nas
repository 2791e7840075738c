case 24.301 4.3.1 With no USIM an emergency call finds its own cell

cell U utran rai=RAI-1
ue mode=cs-ps
usim remove
cells A=serving
power on
cells U=suitable
check cell=A
user open emergency-call
expect CM-SERVICE-REQUEST on U cm-service-type=emergency-call
