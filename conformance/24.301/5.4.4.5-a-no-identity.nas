case 24.301 5.4.4.5 With no USIM the UE has no IMSI to give

usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST
send IDENTITY-REQUEST identity-type=imsi
expect IDENTITY-RESPONSE mobile-identity=none
