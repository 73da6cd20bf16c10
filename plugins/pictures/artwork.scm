;;; The drawings behind the ready-made painters, as coordinates in the unit square.

;; Each stroke is a list x y x y ... of points to join.
(define waving-figure
  '((.42 1. .36 .92 .36 .82 .43 .72 .32 .7 .2 .76 .08 .95 0. .9 .13 .66 .36 .56 .35 .38 .22 0.)
    (.38 0. .5 .28 .62 0.)
    (.78 0. .65 .38 .64 .54 1. .26)
    (1. .38 .7 .68 .57 .72 .64 .82 .64 .92 .58 1.)))

(define fish
  '((0. 0. .06 .3 .24 .56 .5 .72 .72 .78 .76 1. .86 .86 1. .76 .78 .72 .72 .5 .56 .24 .3 .06 0. 0.)
    (.2 .2 .72 .72)
    (.24 .56 .2 .82 .5 .72)
    (.56 .24 .82 .2 .72 .5)
    (.1 .18 .12 .28 .17 .24 .1 .18)
    (.18 .1 .28 .12 .24 .17 .18 .1)))

(define (%oval x y width height)
  (do ((step 0 (+ step 1))
       (points '() (let ((angle (* step (/ (atan 1) 4))))
                     (cons (+ x (* width (cos angle))) (cons (+ y (* height (sin angle))) points)))))
      ((= step 32) points)))

;; Colours and the polygons that they fill, back to front. It is lopsided on purpose, so that flips
;; and turns show.
(define portrait
  (list "#5b6770" '(0. 0. 1. 0. 1. 1. 0. 1.)
        "#76838c" '(0. 0. .3 0. .62 1. 0. 1.)
        "#f2f2f2" '(.2 .42 .1 .5 .19 .56 .07 .68 .2 .71 .13 .86 .3 .83 .33 .96 .45 .88 .56 .97
                    .62 .86 .79 .9 .73 .76 .85 .68 .73 .61 .8 .48 .68 .44)
        "#23282c" '(.06 0. .14 .17 .37 .27 .6 .27 .9 .19 1. .06 1. 0.)
        "#ffffff" '(.37 .28 .47 .06 .6 .28)
        "#d9c7b4" (%oval .46 .52 .22 .29)
        "#23282c" (%oval .35 .58 .024 .02)
        "#23282c" (%oval .52 .58 .024 .02)
        "#8a8a8a" '(.29 .63 .4 .64 .39 .67 .31 .66)
        "#8a8a8a" '(.47 .66 .59 .65 .57 .69 .48 .69)
        "#b39c86" '(.43 .58 .37 .45 .47 .44)
        "#f2f2f2" '(.31 .35 .36 .42 .5 .42 .57 .35 .43 .37)
        "#8c5f52" '(.38 .335 .5 .335 .44 .31)))
