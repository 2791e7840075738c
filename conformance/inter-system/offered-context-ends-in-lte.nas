case inter-system A context that only the network asked for is not asked for in LTE (TS 24.008 6.1.3.1.2)

# The answer needs the network's transaction and address, which ESM cannot carry.
use on-3g
send REQUEST-PDP-CONTEXT-ACTIVATION ti-value=3 ti-flag=0 offered-pdp-address=10.0.0.99 apn=push
expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=3 apn=push
together
    release
    cells U=off A=serving
end
expect TRACKING-AREA-UPDATE-REQUEST eps-bearer-context-status=5
use secure
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1
expect TRACKING-AREA-UPDATE-COMPLETE
release
silence
check bearers=5 T3380=stopped
# Nothing is left of it to stand in the way of the user's request.
user connect push
expect SERVICE-REQUEST
bearers
expect PDN-CONNECTIVITY-REQUEST apn=push
