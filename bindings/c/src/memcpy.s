@ Plain loops for the copies, fills and comparisons that the compiler calls (Run-time ABI for the Arm Architecture).
@ Rust's own are unrolled, and take 3 kB more. These run on any Cortex-M. They are weak, so a program's
@ own take their place.

.macro routine name, aliases:vararg
    .pushsection .text.\name, "ax", %progbits
    .p2align 1
    .irp symbol, \name, \aliases
    .weak \symbol
    .type \symbol, %function
\symbol:
    .endr
.endm

@ r0: to, r1: from, r2: length. Both are aligned to a word.
routine __aeabi_memcpy4, __aeabi_memcpy8
    b 2f
1:  ldm r1!, {r3}
    stm r0!, {r3}
2:  subs r2, #4
    bhs 1b
    adds r2, #4
    b 4f
3:  ldrb r3, [r1, r2]
    strb r3, [r0, r2]
4:  subs r2, #1
    bhs 3b
    bx lr
.popsection

@ r0: to, r1: from, r2: length. A copy to a higher address starts at the end.
routine __aeabi_memmove, __aeabi_memmove4, __aeabi_memmove8, __aeabi_memcpy
    cmp r0, r1
    bhi 4f
    adds r0, r0, r2
    adds r1, r1, r2
    rsbs r2, r2, #0
    beq 2f
1:  ldrb r3, [r1, r2]
    strb r3, [r0, r2]
    adds r2, #1
    bne 1b
2:  bx lr
3:  ldrb r3, [r1, r2]
    strb r3, [r0, r2]
4:  subs r2, #1
    bhs 3b
    bx lr
.popsection

@ r0: to, r1: length, r2: octet.
routine __aeabi_memset, __aeabi_memset4, __aeabi_memset8
    b 2f
1:  strb r2, [r0, r1]
2:  subs r1, #1
    bhs 1b
    bx lr
.popsection

@ r0: to, r1: length.
routine __aeabi_memclr, __aeabi_memclr4, __aeabi_memclr8
    movs r2, #0
    b 2f
1:  strb r2, [r0, r1]
2:  subs r1, #1
    bhs 1b
    bx lr
.popsection

@ r0, r1: the two, r2: length. Gives the difference of the first octets that differ.
routine memcmp
    push {r4, lr}
    movs r4, r0
    movs r0, #0
    b 2f
1:  ldrb r0, [r4]
    ldrb r3, [r1]
    subs r0, r0, r3
    bne 3f
    adds r4, #1
    adds r1, #1
2:  subs r2, #1
    bhs 1b
3:  pop {r4, pc}
.popsection

.purgem routine
