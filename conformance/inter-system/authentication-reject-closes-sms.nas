case 24.301 5.4.2.5, 24.008 4.7.7.5 An authentication reject ends SMS for the invalid USIM, and then the connection

variant eutran reject=EMM:AUTHENTICATION-REJECT
variant utran reject=AUTHENTICATION-AND-CIPHERING-REJECT
if eutran
    ue mode=cs-ps
    use registered-and-connected
else
    use gmm-cells
    use gprs-registered-and-connected on A
end
user open sms
observe opened sms
send $reject
observe closed sms usim-invalid
observe release ps after 10s
