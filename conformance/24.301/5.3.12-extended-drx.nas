case 24.301 5.3.12 The radio uses the eDRX of the last accept, and none during an emergency

vary mode in ps cs-ps
ue mode=$mode extended-drx=0x25
cells A=serving
power on

1  use attach-request mode=$mode extended-drx-parameters=0x25
   use accept-attach extended-drx-parameters=0x13
   observe extended-drx edrx-value 3 paging-time-window 1
   if built emergency
2      user connect emergency=yes
       observe extended-drx none
       expect PDN-CONNECTIVITY-REQUEST request-type=emergency
       send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
       expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6
       release
    # With an emergency connection the UE may negotiate eDRX, but does not use it.
3      cells A=off B=serving
       use update-request on B mode=$mode bearers=5,6 extended-drx-parameters=0x25
           establishment=emergency-call
       send TRACKING-AREA-UPDATE-ACCEPT extended-drx-parameters=0x13
       observe no extended-drx
       bearers
4      send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6
       observe extended-drx edrx-value 3 paging-time-window 1
       expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=6
   end
