case 24.008 4.3.2.2 A SIM answers a GSM challenge in 3G, ignores an AUTN, and is not taken to LTE

variant mm
variant gmm
variant autn

usim gsm-sim=yes
cell U utran rai=RAI-1
if gmm
    cells A=-60
    use gprs-attaching on U ms-network-capability.epc=0|absent      # 10.5.5.12
    send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=gsm
    expect AUTHENTICATION-AND-CIPHERING-RESPONSE
else
    ue mode=cs
    cells U=serving
    power on
    expect LOCATION-UPDATING-REQUEST
    if mm
        send MM:AUTHENTICATION-REQUEST challenge=gsm
    else
        send MM:AUTHENTICATION-REQUEST challenge=gsm autn=0x000102030405060708090a0b0c0d0e0f
    end
    expect MM:AUTHENTICATION-RESPONSE authentication-response-parameter-extension=absent
    integrity cs
    check cs-keys=agreed
end
