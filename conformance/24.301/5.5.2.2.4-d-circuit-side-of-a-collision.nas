case 24.301 5.5.2.2.4 A detach by the network sets U2, also if it collides with a detach from one domain

vary domain in ps cs
ue mode=cs-ps
use registered
user detach $domain
expect DETACH-REQUEST
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
check cs-update-status=not-updated            # 5.5.2.3.2
