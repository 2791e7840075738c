case 36.523-1 9.2.3.1.25 Normal tracking area update / abnormal case / Failure after 5 attempts due to no network response

use switched-off on A

1   cells A=serving B=suitable G=suitable
2   power on
3   expect ATTACH-REQUEST on A
4   send AUTHENTICATION-REQUEST
5   expect AUTHENTICATION-RESPONSE on A
6   send SECURITY-MODE-COMMAND
7   expect SECURITY-MODE-COMPLETE on A
# Departure: step 35 has T3402 end 15 s after step 34, yet nothing assigns it, so it would be 12 min
# (TS 24.301 5.3.6). Steps 8 and 18 assign 30 s, which gives exactly that.
8   send ATTACH-ACCEPT t3412-value=0x41 guti=GUTI-1 equivalent-plmns=001-02 t3402-value=30s
9   expect ATTACH-COMPLETE on A
10  release
11  wait 6min
12  expect TRACKING-AREA-UPDATE-REQUEST on A after 6min from 10
        eps-update-type=periodic-updating old-guti=GUTI-1 last-visited-tai=TAI-1
13  wait 18s
    observe release after 15s from 12
    check emm=EMM-REGISTERED.NORMAL-SERVICE eps-update-status=updated
14  user data
# Departure: the UE does not take the option of TS 24.301 5.5.3.2.6 to stop T3411 here, and does
# not retry the call, since step 17 needs the update.
15  expect SERVICE-REQUEST on A
# Departure: the waits of steps 16 to 31 are upper bounds. Each retry comes T3430 + T3411 = 25 s
# after the last request (TS 24.301 5.5.3.2.6), and is expected at that very time.
16-17  expect TRACKING-AREA-UPDATE-REQUEST on A after 25s from 12
        eps-update-type=periodic-updating old-guti=GUTI-1 last-visited-tai=TAI-1
18  send TRACKING-AREA-UPDATE-ACCEPT guti=absent equivalent-plmns=001-02 t3402-value=30s
19  release

20  cells A=non-suitable B=serving
21  expect TRACKING-AREA-UPDATE-REQUEST on B
        eps-update-type=ta-updating old-guti=GUTI-1 last-visited-tai=TAI-1
22  wait 18s
    observe release after 15s from 21
    check emm=EMM-REGISTERED.ATTEMPTING-TO-UPDATE eps-update-status=not-updated
23  user data
24  silence 5s
25-26  expect TRACKING-AREA-UPDATE-REQUEST on B after 25s from 21
        eps-update-type=ta-updating old-guti=GUTI-1 last-visited-tai=TAI-1
27-28  expect TRACKING-AREA-UPDATE-REQUEST on B after 25s
        eps-update-type=ta-updating old-guti=GUTI-1 last-visited-tai=TAI-1
29-30  expect TRACKING-AREA-UPDATE-REQUEST on B after 25s
        eps-update-type=ta-updating old-guti=GUTI-1 last-visited-tai=TAI-1
31-32  expect TRACKING-AREA-UPDATE-REQUEST on B after 25s
        eps-update-type=ta-updating old-guti=GUTI-1 last-visited-tai=TAI-1
    check equivalent-plmns=001-01,001-02
# Departure: the attempt counter is reset when T3402 expires (TS 24.301 5.5.3.1), not at note 8.
33  silence 30s
    check emm=EMM-REGISTERED.ATTEMPTING-TO-UPDATE equivalent-plmns=none

34  cells B=suitable G=serving
35  expect TRACKING-AREA-UPDATE-REQUEST on B after 15s
        eps-update-type=ta-updating old-guti=GUTI-1 last-visited-tai=TAI-1
36  send SECURITY-MODE-COMMAND
37  expect SECURITY-MODE-COMPLETE on B
38  send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
39  expect TRACKING-AREA-UPDATE-COMPLETE on B
