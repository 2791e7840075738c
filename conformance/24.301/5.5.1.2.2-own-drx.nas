case 24.301 5.5.1.2.2 The UE's own DRX goes in the attach and in normal updates, and to the radio while it is attached

ue drx=1.28s
1  use attaching drx-parameter=0x0080 ms-network-capability=absent
   observe no drx
   use secure
   send ATTACH-ACCEPT t3412-value=6min
   observe drx 0x0080
   expect ATTACH-COMPLETE
   release
2  expect TRACKING-AREA-UPDATE-REQUEST after 6min drx-parameter=absent
   send TRACKING-AREA-UPDATE-ACCEPT
   release
3  cells A=off B=serving
   expect TRACKING-AREA-UPDATE-REQUEST drx-parameter=0x0080
   send TRACKING-AREA-UPDATE-ACCEPT
   observe no drx
4  send DETACH-REQUEST detach-type=re-attach-not-required
   observe drx none
   expect DETACH-ACCEPT
