case 24.301 5.2.2.3.1 A UE that is not to attach by itself waits for its user

ue auto-attach=no
cells A=serving
power on
silence 1h
user attach
expect ATTACH-REQUEST
