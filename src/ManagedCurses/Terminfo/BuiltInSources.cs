namespace ManagedCurses.Terminfo;

/// <summary>The descriptions that serve where there is no database, as terminfo source.</summary>
internal static class BuiltInSources
{
    /// <summary>The source of a terminal's description, by its name or an alias.</summary>
    public static string? Terminal(string name) => name switch
    {
        "vt100" or "vt100-am" => """
            vt100|vt100-am|DEC VT100 with advanced video,
                mc5i, xon, OTbs, vt#3,
                clear=\E[H\E[J$<50>, ed=\E[J$<50>, el=\E[K$<3>, el1=\E[1K$<3>,
                cup=\E[%i%p1%d;%p2%dH$<5>, cuf1=\E[C$<2>, cuu1=\E[A$<2>, ri=\EM$<5>,
                bold=\E[1m$<2>, blink=\E[5m$<2>, rev=\E[7m$<2>, smso=\E[7m$<2>, rmso=\E[m$<2>, smul=\E[4m$<2>, rmul=\E[m$<2>,
                sgr=\E[0%?%p1%p6%|%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;m%?%p9%t\016%e\017%;$<2>, sgr0=\E[m\017$<2>,
                enacs=\E(B\E)0, smacs=^N, rmacs=^O, rs2=\E<\E>\E[?3;4;5l\E[?7;8h\E[r, u9=\EZ,
                mc0=\E[0i, mc4=\E[4i, mc5=\E[5i,
                kbs=^H, kent=\EOM, ka1=\EOq, kb2=\EOr, ka3=\EOs, kc1=\EOp, kc3=\EOn,
                # The keypad stands in for the function keys that the VT100 lacks.
                kf1=\EOP, kf2=\EOQ, kf3=\EOR, kf4=\EOS, kf5=\EOt, kf6=\EOu, kf7=\EOv, kf8=\EOl, kf9=\EOw, kf10=\EOx, kf0=\EOy,
                use=+application-arrows, use=+vt100,
            """,
        "vt220" or "vt200" => """
            vt220|vt200|DEC VT220,
                mc5i, xon, OTbs, vt#3,
                ech=\E[%p1%dX, ind=\ED, nel=\EE, civis=\E[?25l, cnorm=\E[?25h, flash=\E[?5h$<200/>\E[?5l,
                sgr=\E[0%?%p6%t;1%;%?%p2%t;4%;%?%p4%t;5%;%?%p1%p3%|%t;7%;m%?%p9%t\E(0%e\E(B%;$<2>, sgr0=\E[m\E(B,
                enacs=\E)0, smacs=\E(0$<2>, rmacs=\E(B$<4>, is2=\E[?7h\E[>\E[?1l\E F\E[?4l, rs1=\E[?3l,
                mc0=\E[i, mc4=\E[4i, mc5=\E[5i,
                kbs=^H, kcuu1=\E[A, kcud1=\E[B, kcuf1=\E[C, kcub1=\E[D, kfnd=\E[1~, kslt=\E[4~, khlp=\E[28~, krdo=\E[29~,
                kf5@, kf13=\E[25~, kf14=\E[26~, kf17=\E[31~, kf18=\E[32~, kf19=\E[33~, kf20=\E[34~,
                use=+vt220-keys, use=+editing, use=+vt100,
            """,
        "linux" => """
            linux|Linux console,
                bce, ccc, eo, xon, ncv#18, U8#1, cols@, lines@,
                ech=\E[%p1%dX, ich1=\E[@, nel=\r\n, E3=\E[3J, flash=\E[?5h$<200/>\E[?5l, rs1=\Ec\E]R, u8=\E[?6c,
                civis=\E[?25l\E[?1c, cnorm=\E[?25h\E[?0c, cvvis=\E[?25h\E[?8c,
                sgr=\E[0;10%?%p1%t;7%;%?%p2%t;4%;%?%p3%t;7%;%?%p4%t;5%;%?%p5%t;2%;%?%p6%t;1%;m%?%p9%t\016%e\017%;,
                sgr0=\E[m\017, enacs=\E)0, smacs=^N, rmacs=^O, smpch=\E[11m, rmpch=\E[10m,
                initc=\E]P%p1%x%p2%{255}%*%{1000}%/%02x%p3%{255}%*%{1000}%/%02x%p4%{255}%*%{1000}%/%02x, oc=\E]R,
                kcuu1=\E[A, kcud1=\E[B, kcuf1=\E[C, kcub1=\E[D, khome=\E[1~, kend=\E[4~, kb2=\E[G,
                kcbt=\E^I, kcbt2=\E[Z, kspd=^Z, kmous=\E[M,
                kf1=\E[[A, kf2=\E[[B, kf3=\E[[C, kf4=\E[[D, kf5=\E[[E, kf13=\E[25~, kf14=\E[26~, kf15=\E[28~, kf16=\E[29~,
                kf17=\E[31~, kf18=\E[32~, kf19=\E[33~, kf20=\E[34~,
                use=+all-lines, use=+color-terminal,
            """,
        "screen" => """
            screen|GNU Screen,
                km, OTbs, OTpt, G0, U8#1, smam@, rmam@,
                cuu1=\EM, nel=\EE, cbt=\E[Z, indn=\E[%p1%dS, rin=\E[%p1%dT, smcup=\E[?1049h, rmcup=\E[?1049l,
                civis=\E[?25l, cnorm=\E[34h\E[?25h, cvvis=\E[34l, flash=\Eg, is2=\E)0, rs2=\Ec\E[?1000l\E[?25h, u8=\E[?1;2c,
                # Screen takes SGR 3 for standout, and has no italics.
                smso=\E[3m, rmso=\E[23m, sgr0=\E[m\017,
                sgr=\E[0%?%p6%t;1%;%?%p1%t;3%;%?%p2%t;4%;%?%p3%t;7%;%?%p4%t;5%;%?%p5%t;2%;m%?%p9%t\016%e\017%;,
                enacs=\E(B\E)0, smacs=^N, rmacs=^O, S0=\E(%p1%c, E0=\E(B,
                khome=\E[1~, kend=\E[4~, kcbt=\E[Z, kmous=\E[M,
                use=+application-arrows, use=+all-lines, use=+color-terminal,
            """,
        "screen-256color" => """
            screen-256color|GNU Screen with 256 colors,
                use=+256-colors, use=screen,
            """,
        "tmux" => """
            tmux|tmux terminal multiplexer,
                smso=\E[7m, rmso=\E[27m, invis=\E[8m, Smulx=\E[4:%p1%dm,
                sgr=\E[0%?%p6%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p5%t;2%;%?%p7%t;8%;m%?%p9%t\016%e\017%;,
                hs, tsl=\E]0;, TS=\E]0;, fsl=^G, dsl=\E]0;\007,
                use=+xterm-extensions, use=+modified-keys, use=screen,
            """,
        "tmux-256color" => """
            tmux-256color|tmux with 256 colors,
                use=+256-colors, use=tmux,
            """,
        "xterm" => """
            xterm|xterm terminal emulator,
                km, OTbs, XT, nel=\EE, kbeg=\EOE, rs1=\Ec,
                mgc=\E[?69l, smglr=\E[?69h\E[%i%p1%d;%p2%ds, smglp=\E[?69h\E[%i%p1%ds, smgrp=\E[?69h\E[%i;%p1%ds,
                # These two number the colours with red and blue swapped.
                setf=\E[3%?%p1%{1}%=%t4%e%p1%{3}%=%t6%e%p1%{4}%=%t1%e%p1%{6}%=%t3%e%p1%d%;m,
                setb=\E[4%?%p1%{1}%=%t4%e%p1%{3}%=%t6%e%p1%{4}%=%t1%e%p1%{6}%=%t3%e%p1%d%;m,
                use=+xterm-keypad, use=+xterm-modes, use=+xterm,
            """,
        "xterm-256color" => """
            xterm-256color|xterm with 256 colors,
                setf@, setb@, use=+palette, use=xterm,
            """,
        "xterm-direct" => """
            xterm-direct|xterm with direct color,
                RGB, colors#0x1000000, pairs#0x10000, CO#8, setf@, setb@,
                setaf=\E[%?%p1%{8}%<%t3%p1%d%e38:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%d%;m,
                setab=\E[%?%p1%{8}%<%t4%p1%d%e48:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%d%;m,
                use=xterm,
            """,
        "kitty" or "xterm-kitty" => """
            kitty|xterm-kitty|kitty terminal emulator,
                # kitty claims neither erasing in colour, nor hidden text, nor the application keypad.
                bce@, invis@, kent@, smkx=\E[?1h, rmkx=\E[?1l, kbeg=\EOE, kBEG=\E[1;2E, E3@, rs1=\E]\E\\\Ec,
                sgr=%?%p9%t\E(0%e\E(B%;\E[0%?%p6%t;1%;%?%p5%t;2%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;m,
                use=+blinking-cursor, use=+all-lines, use=+modern,
            """,
        "ghostty" or "xterm-ghostty" => """
            ghostty|xterm-ghostty|Ghostty terminal emulator,
                km, XT, rs1=\E]\E\\\Ec, use=+blinking-cursor, use=+all-lines, use=+modern,
            """,
        "alacritty" => """
            alacritty|Alacritty terminal emulator,
                OTbs, XT, Se=\E[0 q, kb2=\EOE, use=+xterm-modes, use=+modern,
            """,
        "wezterm" => """
            wezterm|WezTerm terminal emulator,
                km, kb2=\EOE, Smol=\E[53m, use=+xterm-modes, use=+modern,
            """,
        "foot" => """
            foot|foot terminal emulator,
                bw, XT, nel=\EE, Se=\E[ q, use=+modern,
            """,
        "ms-terminal" => """
            ms-terminal|Windows Terminal,
                km, OTbs, XT, Tc, cud1=\E[B, smkx=\E[?1h, rmkx=\E[?1l, rs1=\Ec, kent@, smm@, rmm@, Cr@, Ms@,
                use=+blinking-cursor, use=+xterm-modes, use=+palette, use=+xterm,
            """,
        _ => null,
    };

    /// <summary>The source of a part that descriptions share through use=. A part is no terminal.</summary>
    public static string? Part(string name) => name switch
    {
        "+vt100" => """
            +vt100|what all have from the VT100,
                am, xenl, msgr, cols#80, lines#24, it#8,
                bel=^G, cr=\r, ht=^I, hts=\EH, tbc=\E[3g, sc=\E7, rc=\E8, smam=\E[?7h, rmam=\E[?7l,
                home=\E[H, cup=\E[%i%p1%d;%p2%dH, cuu1=\E[A, cud1=\n, cuf1=\E[C, cub1=^H,
                cuu=\E[%p1%dA, cud=\E[%p1%dB, cuf=\E[%p1%dC, cub=\E[%p1%dD,
                clear=\E[H\E[J, ed=\E[J, el=\E[K, el1=\E[1K, csr=\E[%i%p1%d;%p2%dr, ind=\n, ri=\EM,
                bold=\E[1m, blink=\E[5m, rev=\E[7m, smso=\E[7m, rmso=\E[27m, smul=\E[4m, rmul=\E[24m,
                acsc=``aaffggjjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~,
                u6=\E[%i%d;%dR, u7=\E[6n, u8=\E[?%[;0123456789]c, u9=\E[c,
            """,
        "+editing" => """
            +editing|inserting and deleting,
                mir, smir=\E[4h, rmir=\E[4l, ich=\E[%p1%d@, dch=\E[%p1%dP, dch1=\E[P,
                il=\E[%p1%dL, il1=\E[L, dl=\E[%p1%dM, dl1=\E[M,
            """,
        "+all-lines" => """
            +all-lines|the line-drawing set with arrows and blocks,
                acsc=++\,\,--..00``aaffgghhiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~,
            """,
        "+application-arrows" => """
            +application-arrows|arrow keys in application mode,
                smkx=\E[?1h\E=, rmkx=\E[?1l\E>, kcuu1=\EOA, kcud1=\EOB, kcuf1=\EOC, kcub1=\EOD,
            """,
        "+vt220-keys" => """
            +vt220-keys|editing and function keys,
                kich1=\E[2~, kdch1=\E[3~, kpp=\E[5~, knp=\E[6~,
                kf1=\EOP, kf2=\EOQ, kf3=\EOR, kf4=\EOS, kf5=\E[15~, kf6=\E[17~, kf7=\E[18~, kf8=\E[19~, kf9=\E[20~,
                kf10=\E[21~, kf11=\E[23~, kf12=\E[24~,
            """,
        "+color-terminal" => """
            +color-terminal|what the Linux console shares with screen and xterm,
                AX, colors#8, pairs#64, setaf=\E[3%p1%dm, setab=\E[4%p1%dm, op=\E[39;49m, dim=\E[2m,
                hpa=\E[%i%p1%dG, vpa=\E[%i%p1%dd, kbs=^?,
                use=+vt220-keys, use=+editing, use=+vt100,
            """,
        "+256-colors" => """
            +256-colors|the palette of 256,
                colors#256, pairs#0x10000,
                setaf=\E[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m,
                setab=\E[%?%p1%{8}%<%t4%p1%d%e%p1%{16}%<%t10%p1%{8}%-%d%e48;5;%p1%d%;m,
            """,
        "+palette" => """
            +palette|256 colors that can be redefined,
                ccc, oc=\E]104\007, rs1=\Ec\E]104\007,
                initc=\E]4;%p1%d;rgb:%p2%{255}%*%{1000}%/%2.2X/%p3%{255}%*%{1000}%/%2.2X/%p4%{255}%*%{1000}%/%2.2X\E\\,
                use=+256-colors,
            """,
        "+xterm-extensions" => """
            +xterm-extensions|italics and strikethrough; paste; clipboard; cursor shape and color,
                sitm=\E[3m, ritm=\E[23m, smxx=\E[9m, rmxx=\E[29m, E3=\E[3J,
                BE=\E[?2004h, BD=\E[?2004l, PS=\E[200~, PE=\E[201~, Ms=\E]52;%p1%s;%p2%s\007,
                Ss=\E[%p1%d q, Se=\E[2 q, Cs=\E]12;%p1%s\007, Cr=\E]112\007,
            """,
        "+xterm" => """
            +xterm|what xterm shares with the emulators that follow it,
                bce, mc5i, npc,
                clear=\E[H\E[2J, ech=\E[%p1%dX, rep=%p1%c\E[%p2%{1}%-%db, indn=\E[%p1%dS, rin=\E[%p1%dT, cbt=\E[Z,
                smcup=\E[?1049h, rmcup=\E[?1049l, flash=\E[?5h$<100/>\E[?5l,
                civis=\E[?25l, cnorm=\E[?12l\E[?25h, cvvis=\E[?12;25h,
                sgr=%?%p9%t\E(0%e\E(B%;\E[0%?%p6%t;1%;%?%p5%t;2%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p7%t;8%;m,
                sgr0=\E(B\E[m, invis=\E[8m, smacs=\E(0, rmacs=\E(B, acsc=``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~,
                khome=\EOH, kend=\EOF, kent=\EOM, kcbt=\E[Z,
                kmous=\E[<, XM=\E[?1006;1000%?%p1%{1}%=%th%el%;, xm=\E[<%i%p3%d;%p1%d;%p2%d;%?%p4%tM%em%;,
                use=+xterm-extensions, use=+modified-keys, use=+application-arrows, use=+color-terminal,
            """,
        "+blinking-cursor" => """
            +blinking-cursor|a cursor that blinks unless the user has stopped it,
                # xterm's strings switch blinking, and cannot put it back as it was.
                cnorm=\E[?25h, cvvis=\E[?25h,
            """,
        "+xterm-modes" => """
            +xterm-modes|soft reset; saved title; meta key; printer; memory lock,
                is2=\E[!p\E[?3;4l\E[4l\E>, rs2=\E[!p\E[?3;4l\E[4l\E>, smcup=\E[?1049h\E[22;0;0t, rmcup=\E[?1049l\E[23;0;0t,
                smm=\E[?1034h, rmm=\E[?1034l, mc0=\E[i, mc4=\E[4i, mc5=\E[5i, meml=\El, memu=\Em,
            """,
        "+xterm-keypad" => """
            +xterm-keypad|the numeric keypad in application mode,
                ka1=\EOw, ka2=\EOx, ka3=\EOy, kb1=\EOt, kb2=\EOu, kb3=\EOv, kc1=\EOq, kc2=\EOr, kc3=\EOs, kp5=\EOE,
                kpZRO=\EOp, kpDOT=\EOn, kpCMA=\EOl, kpADD=\EOk, kpSUB=\EOm, kpMUL=\EOj, kpDIV=\EOo,
            """,
        "+modern" => """
            +modern|RGB; styled and colored underlines; synchronized output; title,
                Tc, Smulx=\E[4:%p1%dm, Setulc=\E[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm,
                Sync=\E[?2026%?%p1%{1}%-%tl%eh%;,
                hs, tsl=\E]2;, TS=\E]2;, fsl=^G, dsl=\E]2;\007,
                use=+palette, use=+xterm,
            """,
        "+modified-keys" => """
            +modified-keys|keys with modifiers as xterm sends them,
                # With Shift
                kf13=\E[1;2P, kf14=\E[1;2Q, kf15=\E[1;2R, kf16=\E[1;2S, kf17=\E[15;2~, kf18=\E[17;2~, kf19=\E[18;2~,
                kf20=\E[19;2~, kf21=\E[20;2~, kf22=\E[21;2~, kf23=\E[23;2~, kf24=\E[24;2~,
                # With Ctrl
                kf25=\E[1;5P, kf26=\E[1;5Q, kf27=\E[1;5R, kf28=\E[1;5S, kf29=\E[15;5~, kf30=\E[17;5~, kf31=\E[18;5~,
                kf32=\E[19;5~, kf33=\E[20;5~, kf34=\E[21;5~, kf35=\E[23;5~, kf36=\E[24;5~,
                # With Ctrl and Shift
                kf37=\E[1;6P, kf38=\E[1;6Q, kf39=\E[1;6R, kf40=\E[1;6S, kf41=\E[15;6~, kf42=\E[17;6~, kf43=\E[18;6~,
                kf44=\E[19;6~, kf45=\E[20;6~, kf46=\E[21;6~, kf47=\E[23;6~, kf48=\E[24;6~,
                # With Alt
                kf49=\E[1;3P, kf50=\E[1;3Q, kf51=\E[1;3R, kf52=\E[1;3S, kf53=\E[15;3~, kf54=\E[17;3~, kf55=\E[18;3~,
                kf56=\E[19;3~, kf57=\E[20;3~, kf58=\E[21;3~, kf59=\E[23;3~, kf60=\E[24;3~,
                # With Alt and Shift
                kf61=\E[1;4P, kf62=\E[1;4Q, kf63=\E[1;4R,
                # The suffix is the modifier: none for Shift, 3 Alt, 4 Alt and Shift, 5 Ctrl, 6 Ctrl and Shift, 7 Ctrl and Alt.
                kUP=\E[1;2A, kUP3=\E[1;3A, kUP4=\E[1;4A, kUP5=\E[1;5A, kUP6=\E[1;6A, kUP7=\E[1;7A,
                kDN=\E[1;2B, kDN3=\E[1;3B, kDN4=\E[1;4B, kDN5=\E[1;5B, kDN6=\E[1;6B, kDN7=\E[1;7B,
                kRIT=\E[1;2C, kRIT3=\E[1;3C, kRIT4=\E[1;4C, kRIT5=\E[1;5C, kRIT6=\E[1;6C, kRIT7=\E[1;7C,
                kLFT=\E[1;2D, kLFT3=\E[1;3D, kLFT4=\E[1;4D, kLFT5=\E[1;5D, kLFT6=\E[1;6D, kLFT7=\E[1;7D,
                kHOM=\E[1;2H, kHOM3=\E[1;3H, kHOM4=\E[1;4H, kHOM5=\E[1;5H, kHOM6=\E[1;6H, kHOM7=\E[1;7H,
                kEND=\E[1;2F, kEND3=\E[1;3F, kEND4=\E[1;4F, kEND5=\E[1;5F, kEND6=\E[1;6F, kEND7=\E[1;7F,
                kIC=\E[2;2~, kIC3=\E[2;3~, kIC4=\E[2;4~, kIC5=\E[2;5~, kIC6=\E[2;6~, kIC7=\E[2;7~,
                kDC=\E[3;2~, kDC3=\E[3;3~, kDC4=\E[3;4~, kDC5=\E[3;5~, kDC6=\E[3;6~, kDC7=\E[3;7~,
                kPRV=\E[5;2~, kPRV3=\E[5;3~, kPRV4=\E[5;4~, kPRV5=\E[5;5~, kPRV6=\E[5;6~, kPRV7=\E[5;7~,
                kNXT=\E[6;2~, kNXT3=\E[6;3~, kNXT4=\E[6;4~, kNXT5=\E[6;5~, kNXT6=\E[6;6~, kNXT7=\E[6;7~,
                kri=\E[1;2A, kind=\E[1;2B,
            """,
        _ => null,
    };
}
