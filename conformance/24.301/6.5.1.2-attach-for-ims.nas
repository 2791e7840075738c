case 24.301 6.5.1.2 An attach, or a second connection after it, asks for the P-CSCF addresses

variant in-the-attach ebi=5
variant second-connection ebi=6
vary mode in ps cs-ps
ue mode=$mode
if in-the-attach
    ue apn=ims pdn-type=ipv6 p-cscf=yes
    cells A=serving
    power on
    use attach-request mode=$mode
        containing PDN-CONNECTIVITY-REQUEST pdn-type=ipv6 apn=absent esm-information-transfer-flag=1
    use secure
    send ESM-INFORMATION-REQUEST
    expect ESM-INFORMATION-RESPONSE header=ciphered apn=ims pco=dns-ipv6,p-cscf-ipv6 others=absent
    send ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
        pco=p-cscf-ipv6:2001:db8::1
    expect ATTACH-COMPLETE containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=5
else
    use registered-and-connected
    user connect ims pdn-type=ipv6 p-cscf=yes
    expect PDN-CONNECTIVITY-REQUEST header=ciphered request-type=initial-request pdn-type=ipv6
        apn=ims pco=dns-ipv6,p-cscf-ipv6 others=absent
    send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pco=p-cscf-ipv6:2001:db8::1
    expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6
end
check bearer-$ebi.apn=ims
# TS 24.008 10.5.6.3: container 0001, of 16 octets.
observe payload options $ebi 0x8000011020010db8000000000000000000000001
# The network names another P-CSCF.
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=$ebi pco=p-cscf-ipv6:2001:db8::2
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=$ebi pti=0 others=absent
observe payload options $ebi 0x8000011020010db8000000000000000000000002
