// Arithmetic in a process that can get no more memory at all.
#include "compute/base/number.h"
#include "service/system/gmp_reserve.h"
#include "tests/service/harness.h"

#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static GmpReserve reserve;

static void use_up_memory(void) {
    static void *taken;
    setrlimit(RLIMIT_DATA, &(struct rlimit){1, 1});
    for (size_t bytes = 4096; bytes >= sizeof(void *); bytes -= sizeof(void *))
        for (void **block; (block = malloc(bytes)); taken = block)
            *block = taken;
}

// The costliest operations on the largest numbers, many times what the reserve holds in all.
static bool arithmetic_stays_right(void) {
    static char digits[NUMBER_MAX_BITS];
    mpz_t a, b, product, gcd, value;
    mpz_inits(a, b, product, gcd, value, NULL);
    gmp_randstate_t random;
    gmp_randinit_default(random);
    mpz_urandomb(a, random, NUMBER_MAX_BITS);
    mpz_urandomb(b, random, NUMBER_MAX_BITS);
    mpz_mul(product, a, b);
    mpz_gcd(gcd, a, b);
    mpz_set(value, a);

    Budget budget = {0};
    gmp_reserve_begin(&reserve, &budget);
    use_up_memory();
    bool right = true;
    for (int round = 0; round < 20; round++) {
        mpz_mul(value, a, b);
        right &= mpz_cmp(value, product) == 0;
        mpz_divexact(value, value, b);
        right &= mpz_cmp(value, a) == 0;
        mpz_gcd(value, a, b);
        right &= mpz_cmp(value, gcd) == 0;
        mpz_set_str(value, mpz_get_str(digits, 10, a), 10);
        right &= mpz_cmp(value, a) == 0;
        mpz_clear(value);
        mpz_init(value);
    }
    mpz_clear(value);
    gmp_reserve_end();
    return right && budget.status == STATUS_OUT_OF_MEMORY && reserve.used == 0;
}

static void the_budget_fails_and_gmp_does_not(void **state) {
    (void)state;
#ifdef PUNCTUAL_SANITIZED // a sanitizer's allocator does not survive the limit
    skip();
#endif
    pid_t child = fork();
    if (child == 0) {
        gmp_reserve_install();
        _exit(arithmetic_stays_right() ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    int status = -1;
    waitpid(child, &status, 0);
    assert_int_equal(status, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {SERVICE_TEST(the_budget_fails_and_gmp_does_not)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
