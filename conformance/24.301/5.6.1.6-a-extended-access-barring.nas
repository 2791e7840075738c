case 24.301 5.6.1.6 EAB holds back a service request for data, but not the answer to paging (case a)

usim extended-access-barring=yes
use registered on A
cell A eab=0..9
1  page
   expect SERVICE-REQUEST establishment=mt-access
   bearers
   release
2  user data
   observe establishment refused eab
   silence
3  cell A eab=none
   user data
   expect SERVICE-REQUEST establishment=mo-data
