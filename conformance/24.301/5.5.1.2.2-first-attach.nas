case 24.301 5.5.1.2.2 With nothing stored, the request is plain, by IMSI, with key set 7

cells A=serving
power on
expect ATTACH-REQUEST header=plain establishment=mo-signalling eps-attach-type=eps-attach
    eps-mobile-identity=IMSI-1 ksi=none old-guti-type=absent last-visited-registered-tai=absent
    containing PDN-CONNECTIVITY-REQUEST
check emm=REGISTERED-INITIATED T3410=15s
