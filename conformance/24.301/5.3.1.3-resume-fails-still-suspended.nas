case 24.301 5.3.1.3 A resume is refused, and the connection stays suspended: the next attempt resumes it

vary failure in barred extended-wait
usim low-priority=yes
use suspended

1  if $failure=barred
       refuse barred suspended
   else
       refuse suspended extended-wait=5min
   end
   cells A=off B=serving
   observe establishment refused resume
   check suspended=yes
2  if $failure=barred
       silence 1min
       unbar
       expect TRACKING-AREA-UPDATE-REQUEST count=2
   else
       expect TRACKING-AREA-UPDATE-REQUEST after 5min count=2
   end
   observe establishment granted resume
