export { Basket } from '../bookshop/Basket'
export { SignIn } from '../bookshop/SignIn'
