case 23.122 3.1 Each of 32 forbidden PLMNs is avoided, and one more joins them on the card
let list=400-001,400-002,400-003,400-004,400-005,400-006,400-007,400-008,400-009,400-010,400-011,400-012,400-013,400-014,400-015,400-016,400-017,400-018,400-019,400-020,400-021,400-022,400-023,400-024,400-025,400-026,400-027,400-028,400-029,400-030,400-031,400-032

usim forbidden-plmns=$list
observe no notice
cell V eutran plmn=400-001 serving
cell W eutran plmn=400-032 serving
power on
1  silence 1h
2  cells I=suitable
   expect ATTACH-REQUEST on I
   use secure
   send ATTACH-REJECT cause=11
   release
   check usim.forbidden-plmns=$list,002-101
