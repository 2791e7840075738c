# Expects an EXTENDED SERVICE REQUEST for CS fallback, and checks every IE by TS 24.301 8.2.15.
# `id` is the M-TMSI, and `call` is `originating` or `terminating`. Further words go to the `expect`.
param cell=A call=originating id=00000001 ksi=1 header=integrity bearers=5 ...
param call in originating terminating

if $call=terminating
    let response=accepted
else
    let response=absent
end
expect EXTENDED-SERVICE-REQUEST on $cell header=$header service-type=mobile-${call}-cs-fallback
    ksi=$ksi m-tmsi=$id csfb-response=$response eps-bearer-context-status=$bearers|absent
    others=absent $...
