# The user has data in idle mode, and the request for it is unanswered (TS 24.301 5.6.1.2).
param cell=A s1 ksi=1
param s1 in wb nb
if $s1=nb
    user send-data 5 hex=0102
    expect CONTROL-PLANE-SERVICE-REQUEST on $cell header=partly-ciphered establishment=mo-data
        control-plane-service-type.value=mobile-originating-request
        control-plane-service-type.active-flag=0 ksi=$ksi eps-bearer-context-status=5|absent
        others=absent containing ESM-DATA-TRANSPORT ebi=5 pti=0 user-data-container=0x0102
        others=absent
else
    user data
    expect EMM:SERVICE-REQUEST on $cell header=service-request establishment=mo-data
        ksi-and-sequence-number.ksi=$ksi
end
