case 23.122 3.1 A card with more forbidden PLMNs than the UE holds is reported, and loses none
let list=400-00,400-01,400-02,400-03,400-04,400-05,400-06,400-07,400-08,400-09,400-10,400-11,400-12,400-13,400-14,400-15,400-16,400-17,400-18,400-19,400-20,400-21,400-22,400-23,400-24,400-25,400-26,400-27,400-28,400-29,400-30,400-31,400-32,400-33,400-34,400-35,400-36,400-37,400-38,400-39,400-40,400-41,400-42,400-43,400-44,400-45,400-46,400-47,400-48,400-49,400-50,400-51,400-52,400-53,400-54,400-55,400-56,400-57,400-58,400-59,400-60,400-61,400-62,400-63,400-64

usim forbidden-plmns=$list
1  observe notice list-too-long forbidden-plmns
   use attaching on I
   use secure
2  send ATTACH-REJECT cause=11
   release
3  silence 1h
   check usim.forbidden-plmns=$list
