case 24.301 6.6.1.1 If set to, the UE asks for DNS in the plain options in NB-S1 mode, and reads the answer

variant plain    plain=yes type=ipv4
variant standard plain=no  type=ipv4
variant non-ip   plain=yes type=non-ip
vary answer in plain both
ue nb-iot-plain-options=$plain pdn-type=$type
cell A nb-iot serving
power on
if plain
    expect ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST epco=absent pco=present
else
    expect ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST epco=present pco=absent
end
if plain|standard
    # TS 24.008 10.5.6.3: container 000d is a DNS server, and 0010 the MTU.
    if $answer=plain
        use accept-attach containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
            pco=0x80000d04c00002350010020500
    else
        use accept-attach containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
            pco=0x80000d04c0000235 epco=0x800010020500
    end
    check bearer-5.dns=192.0.2.53 bearer-5.mtu=1280
end
