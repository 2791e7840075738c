# The steps of `table.txt`. The UE roams in its home country, where its access classes count. It holds
# an identity for each system, and every cell is of its CSG.

ue mode=cs-ps rats=eutran,utran auto-attach=no
usim allowed-csgs=001-02:2 guti=GUTI-1 last-tai=001-02:1 eps-update-status=updated
    p-tmsi=P-TMSI-1 rai=001-02:1:1 gprs-update-status=updated
    tmsi=TMSI-1 lai=001-02:1 cs-update-status=updated
cell LTE eutran plmn=001-02 tac=1 csg=2
cell RA-1 utran plmn=001-02 lac=1 rac=1 nmo=2 csg=2
cell RA-2 utran plmn=001-02 lac=1 rac=2 nmo=2 csg=2

# The UE and the network

define ps-mode
    ue mode=ps
end

define voice-centric
    ue voice-centric=yes
end

define s1-only
    ue rats=eutran
end

define may-disable
    usim eutran-disabling-allowed=yes
end

define high-priority
    usim access-classes=12
end

define nmo-1
    cell RA-1 nmo=1
    cell RA-2 nmo=1
end

# With no automatic selection, E-UTRA stays disabled although there is no other cell.
define manual
    user select-manually 001-02
end

define packet-wanted
    user attach ps
end

define both-wanted
    user attach
end

# In LTE

define eps-accepted
    use accept-attach t3412=54min equivalent-plmns=001-03
        containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0
        negotiated-qos=0x23921f7396404074fbffff negotiated-llc-sapi=3 radio-priority=4
    bearers
end

define eps
    cells LTE=serving
    power on
    user attach
    expect EMM:ATTACH-REQUEST
    use eps-accepted
end

define eps-alone
    cells LTE=serving
    power on
    user attach ps
    expect EMM:ATTACH-REQUEST
    use eps-accepted
end

define to-lte
    together
        release
        cells RA-1=off LTE=serving
    end
end

define tau
    expect TRACKING-AREA-UPDATE-REQUEST
end

define tau-accepted
    use secure
    send TRACKING-AREA-UPDATE-ACCEPT t3412=54min tai-list=001-02:1 equivalent-plmns=001-03
        guti=GUTI-2
    expect TRACKING-AREA-UPDATE-COMPLETE
    bearers
end

define tau-accepted-for-eps
    use secure
    send TRACKING-AREA-UPDATE-ACCEPT t3412=54min tai-list=001-02:1 equivalent-plmns=001-03
        eps-update-result=ta-updated cause=18
    bearers
end

define recovery
    release failure
    use tau
end

define periodic-tau
    release
    expect TRACKING-AREA-UPDATE-REQUEST after 54min eps-update-type=periodic-updating
end

define eps-reattach
    use secure
    send EMM:DETACH-REQUEST detach-type=re-attach-required
    expect EMM:DETACH-ACCEPT
    release
    expect EMM:ATTACH-REQUEST
end

define eps-detached
    user detach ps
    expect EMM:DETACH-REQUEST
    send EMM:DETACH-ACCEPT
    release
end

define eps-attaching
    expect EMM:ATTACH-REQUEST
end

# A UE that has left EPS alone first looks for a 2G or 3G cell.
define eps-attach
    use eps-detached
    user attach ps
    expect EMM:ATTACH-REQUEST within 30s
end

define eps-attach-again
    release
    expect EMM:ATTACH-REQUEST after 10s
end

define tau-again
    release
    expect TRACKING-AREA-UPDATE-REQUEST after 10s
end

define data
    release
    user data
    expect EMM:SERVICE-REQUEST
end

define paged
    release
    page
    expect EMM:SERVICE-REQUEST
end

define fallback
    release
    user call
    expect EXTENDED-SERVICE-REQUEST
end

define connected-fallback
    user call
    expect EXTENDED-SERVICE-REQUEST
end

define eps-attach-reject
    param cause
    send EMM:ATTACH-REJECT cause=$cause t3346=1min extended-emm-cause.e-utran-not-allowed=1
end

define tau-reject
    param cause
    send TRACKING-AREA-UPDATE-REJECT cause=$cause t3346=1min
        extended-emm-cause.e-utran-not-allowed=1
end

define eps-service-reject
    param cause
    send EMM:SERVICE-REJECT cause=$cause t3346=1min t3442=1min
end

define eps-detach
    param cause
    send EMM:DETACH-REQUEST detach-type=re-attach-not-required cause=$cause
end

define eps-authentication-reject
    param cause
    send EMM:AUTHENTICATION-REJECT
end

define plain-eps-authentication-reject
    param cause
    send EMM:AUTHENTICATION-REJECT plain
end

# In 3G

define gprs-accepted
    use gprs-accept-attach periodic-ra-update-timer=54min equivalent-plmns=001-03
    user connect internet
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    send ACTIVATE-PDP-CONTEXT-ACCEPT
end

define gprs
    cells RA-1=serving
    power on
    user attach
    if expect LOCATION-UPDATING-REQUEST
        use cs-accept-update
        release cs
    end
    expect GMM:ATTACH-REQUEST
    use gprs-accepted
end

define gprs-alone
    cells RA-1=serving
    power on
    user attach ps
    expect GMM:ATTACH-REQUEST
    use gprs-accepted
end

# From LTE, which leaves a TAI list, and in CS/PS mode an association.
define to-3g
    together
        release
        cells LTE=off RA-1=serving
    end
    expect ROUTING-AREA-UPDATE-REQUEST
end

define rau-accepted
    use gprs-secure
    send ROUTING-AREA-UPDATE-ACCEPT periodic-ra-update-timer=54min equivalent-plmns=001-03
        allocated-p-tmsi=P-TMSI-2
    expect ROUTING-AREA-UPDATE-COMPLETE
end

define rau
    together
        release
        cells RA-1=off RA-2=serving
    end
    expect ROUTING-AREA-UPDATE-REQUEST
end

define handed-over
    cells RA-2=suitable
    handover RA-2
    expect ROUTING-AREA-UPDATE-REQUEST
end

define rau-in-mode-1
    cell RA-2 nmo=1
    use rau
end

define periodic-rau
    release
    expect ROUTING-AREA-UPDATE-REQUEST after 54min update-type=periodic-updating
end

define rau-again
    release ps failure
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
end

define updating
    expect ROUTING-AREA-UPDATE-REQUEST
end

define gprs-detached
    user detach ps
    expect GMM:DETACH-REQUEST
    send GMM:DETACH-ACCEPT
    release ps
end

define gprs-attaching-here
    expect GMM:ATTACH-REQUEST
end

define gprs-attach
    use gprs-detached
    user attach ps
    use gprs-attaching-here
end

define gprs-reattach
    send GMM:DETACH-REQUEST detach-type=re-attach-required
    expect GMM:DETACH-ACCEPT
    use gprs-attaching-here
end

define gprs-attach-again
    release ps failure
    expect GMM:ATTACH-REQUEST after 15s
end

define gprs-paged
    release ps failure
    page
    expect GMM:SERVICE-REQUEST
    integrity ps
end

define gprs-data
    user data
    expect GMM:SERVICE-REQUEST
end

define challenged
    send AUTHENTICATION-AND-CIPHERING-REQUEST
    expect AUTHENTICATION-AND-CIPHERING-RESPONSE
end

define gprs-attach-reject
    param cause
    send GMM:ATTACH-REJECT cause=$cause t3346=1min
end

define rau-reject
    param cause
    send ROUTING-AREA-UPDATE-REJECT cause=$cause t3346=1min
end

define gprs-service-reject
    param cause
    send GMM:SERVICE-REJECT cause=$cause t3346=1min
end

define gprs-detach
    param cause
    send GMM:DETACH-REQUEST detach-type=re-attach-not-required cause=$cause
end

define gprs-authentication-reject
    param cause
    send AUTHENTICATION-AND-CIPHERING-REJECT
end

# MM

define periodic-lu
    release
    cell RA-1 t3212=6min
    expect LOCATION-UPDATING-REQUEST within 6min
end

define lu-again
    release cs failure
    expect LOCATION-UPDATING-REQUEST after 15s
end

# The MS stays updated and IMSI attached, with its counter at 1.
define lu-fails
    use periodic-lu
    release cs failure
end

define cs-detached
    user detach cs
    expect IMSI-DETACH-INDICATION
    release cs
end

define cs-paged
    page cs
    expect PAGING-RESPONSE
end

define emergency-call
    user open emergency-call
    expect CM-SERVICE-REQUEST
end

define call
    use cs-call
end

# Only a second MM connection can be refused with integrity protection.
define sms
    user open sms
    expect CM-SERVICE-REQUEST
end

define lu-reject
    param cause
    send LOCATION-UPDATING-REJECT cause=$cause t3246=1min
    release cs
end

define cm-service-reject
    param cause
    send CM-SERVICE-REJECT cause=$cause t3246=1min
end

define cs-authentication-reject
    param cause
    send MM:AUTHENTICATION-REJECT
end
