case 24.301 5.5.1.2.2 With no USIM the UE attaches for emergency services by IMEI

ue imeisv=3520990017614823
usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach ksi=none
    eps-mobile-identity=imei:352099001761480
