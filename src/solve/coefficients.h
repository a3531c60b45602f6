/* Written by tools/make_solve_coefficients.py. */
#ifndef KEPLER_SOLVE_COEFFICIENTS_H
#define KEPLER_SOLVE_COEFFICIENTS_H

#define SIXTH_HI (0x1.5555555555555p-3)
#define SIXTH_LO (0x1.5555555555555p-57)

/* (sin x - x + x^3/6)/x^5 in powers of x^2; fit error 5.5e-19. */
static const double SINE_TO_HALF_PI[] = {
    0x1.1111111111111p-7,  -0x1.a01a01a019cf7p-13, 0x1.71de3a551b1d8p-19, -0x1.ae64561c6314fp-26,
    0x1.612427e311e24p-33, -0x1.ae5d1884094e1p-41, 0x1.8b1179d0958dcp-49};

/* (1 - cos x - x^2/2)/x^4 in powers of x^2; fit error 1.0e-17. */
static const double VERSINE_TO_HALF_PI[] = {
    -0x1.5555555555554p-5,  0x1.6c16c16c164a9p-10, -0x1.a01a019f593f1p-16, 0x1.27e4fb02497bap-22,
    -0x1.1eed4b09a06f0p-29, 0x1.936ecf8fc484ap-37, -0x1.a2833757d771cp-45};

/* (sinh x - x - x^3/6)/x^5 in powers of x^2; fit error 1.6e-19. */
static const double SINH_TO_FOUR[] = {
    0x1.1111111111111p-7,  0x1.a01a01a01a060p-13, 0x1.71de3a556a32ep-19, 0x1.ae6456803a971p-26,
    0x1.6124610bd51adp-33, 0x1.ae7f49512181fp-41, 0x1.952aed6739355p-49, 0x1.2f6c1890fb3f1p-57,
    0x1.6e1b447811052p-66, 0x1.ab676944bf83ep-75};

#endif
