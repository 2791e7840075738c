case inter-system A call falls back to 3G, and the UE returns to LTE (TS 24.008 4.5.1.1 d)

vary nmo in 1 2
use on-lte mode=cs-ps nmo=$nmo t3412=1h
release
user call
expect EXTENDED-SERVICE-REQUEST service-type=mobile-originating-cs-fallback
use redirect on U
# TS 24.008 4.7.5.1: the update beside the call is a normal one, in mode I too.
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating p-tmsi-type=mapped
expect CM-SERVICE-REQUEST on U mobile-identity=TMSI-1 additional-update-parameters.csmo=1
use cs-secure
observe opened call
use accept-rau
user hang-up
release
if $nmo=1
    # TS 24.008 4.7.5.2.1: after the call, the link between the SGSN and the VLR is made again.
    expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
    use accept-rau
    release
end
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A old-guti-type=mapped
    eps-update-type=combined-ta-la-updating|combined-ta-la-updating-with-imsi-attach
send TRACKING-AREA-UPDATE-ACCEPT
check emm=EMM-REGISTERED.NORMAL-SERVICE bearer-5.address=10.0.0.5,::5 cs-status=home
