case 24.301 5.5.1.1 Only a UE with emergency bearer services asks for them

variant registered
variant limited-service
variant no-usim
if registered
    use registered-and-connected eps-network-feature-support=0x02
else
    if no-usim
        usim remove
    else
        usim forbidden-plmns=001-01
    end
    cells A=serving
    power on
end
user connect emergency=yes
if built emergency
    if registered
        expect PDN-CONNECTIVITY-REQUEST request-type=emergency
    else
        expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach establishment=emergency-call
    end
else
    observe refused connect not-supported
    silence 1h
end
